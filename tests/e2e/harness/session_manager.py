"""A session manager for one client, run as a program. It prints its address, and then each
property that the client sets. It tells the client to save itself, and then to end."""

from ctypes import (CDLL, CFUNCTYPE, POINTER, Structure, byref, c_char_p, c_int, c_ulong, c_void_p,
                    cast, create_string_buffer, string_at)

ICE, SM = CDLL("libICE.so.6"), CDLL("libSM.so.6")
ICE.IceGetListenConnectionString.restype = c_char_p
ICE.IceAcceptConnection.restype = c_void_p


class Value(Structure):
    _fields_ = [("length", c_int), ("bytes", c_void_p)]


class Property(Structure):
    _fields_ = [("name", c_char_p), ("type", c_char_p), ("count", c_int),
                ("values", POINTER(Value))]


@CFUNCTYPE(c_int, c_void_p, c_void_p, c_char_p)
def register(client, _, earlier_id):
    SM.SmsRegisterClientReply(c_void_p(client), earlier_id or b"first")
    SM.SmsSaveYourself(c_void_p(client), 1, 0, 0, 0)
    return 1


@CFUNCTYPE(None, c_void_p, c_void_p, c_int)
def saved(client, *_):
    SM.SmsDie(c_void_p(client))


@CFUNCTYPE(None, c_void_p, c_void_p, c_int, POINTER(POINTER(Property)))
def set_properties(_client, _, count, properties):
    for found in (pointer.contents for pointer in properties[:count]):
        words = [string_at(value.bytes, value.length) for value in found.values[:found.count]]
        print(b" ".join([found.name, *words]).decode(), flush=True)


@CFUNCTYPE(None)
def closed():
    running.clear()


@CFUNCTYPE(c_int, c_void_p, c_void_p, POINTER(c_ulong), POINTER(c_void_p))
def new_client(_client, _, mask, callbacks):
    """The callbacks are ten pairs of a function and its data."""
    mask[0] = 0x3ff
    for place, function in {0: register, 5: saved, 6: closed, 7: set_properties}.items():
        callbacks[2 * place] = cast(function, c_void_p)
    return 1


running = [True]
admit = CFUNCTYPE(c_int, c_char_p)(lambda host: host.startswith(b"local/"))
message, number, listeners = create_string_buffer(256), c_int(), POINTER(c_void_p)()
ICE._IceTransNoListen(b"tcp")
SM.SmsInitialize(b"test", b"1", new_client, None, admit, len(message), message)
ICE.IceListenForConnections(byref(number), byref(listeners), len(message), message)
listener = c_void_p(listeners[0])
ICE.IceSetHostBasedAuthProc(listener, admit)
print(ICE.IceGetListenConnectionString(listener).decode(), flush=True)
connection = c_void_p(ICE.IceAcceptConnection(listener, byref(c_int())))
while running and ICE.IceProcessMessages(connection, None, None) == 0:
    pass
ICE.IceFreeListenObjs(number, listeners)
