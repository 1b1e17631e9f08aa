"""Runs inside the terminal, and hands the terminal to the test over a socket."""
import os
import socket
import sys

with socket.socket(socket.AF_UNIX) as link:
    link.connect(sys.argv[1])
    socket.send_fds(link, [b"."], [os.open(os.ttyname(0), os.O_RDWR)])
    link.recv(1)
