"""Which header of the standard library, of POSIX or of fmt declares a name.

Each entry of a table is one or more headers, a colon, and names. Any of the headers will do, and
the first is the one that is added. A name with a * or a bracket in it is a regular expression.
"""

import functools
import re

CONTAINERS = "array deque list map set span string string_view unordered_map unordered_set vector"

# With "std::", or "std::ranges::", before them.
STANDARD = f"""
algorithm: adjacent_find all_of any_of binary_search clamp copy copy_backward copy_if copy_n count
    count_if equal equal_range fill fill_n find find_end find_first_of find_if find_if_not for_each
    generate generate_n includes inplace_merge is_partitioned is_permutation is_sorted iter_swap
    lexicographical_compare lower_bound make_heap max max_element merge min min_element minmax
    minmax_element mismatch move_backward next_permutation none_of nth_element partial_sort
    partition partition_point pop_heap push_heap ranges::move remove remove_copy remove_copy_if
    remove_if replace replace_copy replace_if reverse reverse_copy rotate rotate_copy sample search
    search_n set_difference set_intersection set_symmetric_difference set_union shift_left
    shift_right shuffle sort stable_partition stable_sort swap_ranges transform unique unique_copy
    upper_bound
any: any any_cast
array: array to_array
atomic: atomic memory_order.*
bit: bit_cast bit_ceil bit_floor bit_width count[lr]_one count[lr]_zero endian has_single_bit
    popcount rotl rotr
bitset: bitset
cctype: isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper
    isxdigit tolower toupper
charconv: chars_format from_chars from_chars_result to_chars to_chars_result
chrono: chrono chrono_literals
clocale: localeconv setlocale
cmath: acos asin atan atan2 cbrt ceil copysign cos exp exp2 fabs floor fma fmax fmin fmod hypot
    isfinite isinf isnan ldexp lerp llround log log10 log2 lrint lround modf nearbyint pow remainder
    rint round signbit sin sqrt tan trunc
compare: partial_ordering strong_ordering weak_ordering
complex: arg complex conj imag norm polar real
concepts: constructible_from convertible_to derived_from floating_point integral invocable predicate
    same_as signed_integral unsigned_integral
condition_variable: condition_variable
csignal signal.h: raise sig_atomic_t signal
cstddef: byte max_align_t nullptr_t ptrdiff_t to_integer
cstddef cstdio cstdlib cstring ctime cuchar cwchar: size_t
cstdint: u*int[0-9]+_t u*int_(fast|least)[0-9]+_t u*intmax_t u*intptr_t
cstdarg: va_list
cstdio: vsnprintf FILE fclose feof ferror fflush fgetc fgets fopen fprintf fputc fputs fread fscanf
    fseek ftell fwrite perror printf puts rename rewind setvbuf snprintf sscanf tmpfile
cstdlib: _Exit abort aligned_alloc atexit atof atoi atol calloc div exit free getenv malloc
    quick_exit realloc strtod strtof strtol strtoll strtoul strtoull system
cstdlib cmath complex: abs labs llabs
cstring: memchr memcmp memcpy memmove memset strchr strcmp strcspn strerror strlen strncmp strncpy
    strrchr strspn strstr
ctime: gmtime localtime mktime strftime time time_t timespec tm
cuchar: c32rtomb mbrtoc32
cwchar: mbrtowc wcrtomb wint_t
cwchar cuchar: mbstate_t
cwctype: isw[a-z]+ towlower towupper
deque: deque
exception: current_exception exception exception_ptr rethrow_exception set_terminate terminate
    uncaught_exceptions
filesystem: filesystem
fstream: fstream ifstream ofstream
functional: bind bind_front cref equal_to function greater greater_equal identity invoke less
    less_equal mem_fn minus multiplies not_fn plus ref reference_wrapper
functional memory optional string string_view: hash
initializer_list: initializer_list
iomanip: quoted setfill setprecision setw
ios iostream: boolalpha dec fixed hex ios ios_base noskipws oct streamoff streamsize
iostream: cerr cin cout
istream iostream: istream ws
iterator: advance back_inserter default_sentinel default_sentinel_t distance inserter
    istream_iterator istreambuf_iterator iterator_traits make_move_iterator make_reverse_iterator
    next prev reverse_iterator [a-z_]+_iterator_tag
iterator {CONTAINERS}: begin cbegin cend data empty end rbegin rend size ssize
limits: numeric_limits
list: list
map: map multimap
memory: addressof align allocator construct_at destroy_at enable_shared_from_this make_shared
    make_unique make_unique_for_overwrite shared_ptr static_pointer_cast to_address unique_ptr
    weak_ptr
mutex: call_once lock_guard mutex once_flag scoped_lock unique_lock
new: align_val_t bad_alloc launder nothrow
numbers: numbers
numeric: accumulate gcd inner_product iota lcm midpoint partial_sum reduce transform_reduce
optional: make_optional nullopt nullopt_t optional
ostream iostream: endl flush ostream
queue: priority_queue queue
random: [a-z_]+_distribution minstd_rand mt19937 mt19937_64 random_device seed_seq
ranges: ranges::[a-z_]*range ranges::range_value_t ranges::views views
ratio chrono: micro milli nano ratio
regex: regex regex_match regex_replace regex_search smatch sregex_iterator
set: multiset set
source_location: source_location
span: as_bytes as_writable_bytes dynamic_extent span
sstream: istringstream ostringstream stringstream
stack: stack
stdexcept: invalid_argument length_error logic_error out_of_range overflow_error range_error
    runtime_error
string: basic_string char_traits getline stod stof stoi stol stoll stoul stoull string
    string_literals to_string u16string u32string u8string wstring
string_view: basic_string_view string_view string_view_literals u16string_view u32string_view
    u8string_view wstring_view
system_error: errc error_code generic_category system_category system_error
thread: jthread this_thread thread
tuple: apply forward_as_tuple make_from_tuple make_tuple tie tuple tuple_cat tuple_element_t
    tuple_size tuple_size_v
tuple utility: ignore
tuple array utility variant: get
type_traits: bool_constant common_type_t conditional_t decay_t enable_if_t false_type
    has_unique_object_representations_v integral_constant invoke_result_t is_[a-z_]+_v
    is_constant_evaluated make_signed_t make_unsigned_t remove_[a-z]+_t true_type type_identity
    type_identity_t underlying_type_t void_t
typeindex: type_index
unordered_map: unordered_map unordered_multimap
unordered_set: unordered_set
utility: as_const cmp_[a-z_]+ declval exchange forward in_place in_range index_sequence
    index_sequence_for make_index_sequence make_pair move pair piecewise_construct swap
variant: get_if holds_alternative monostate variant visit
vector: vector
vector deque list map set string unordered_map unordered_set: erase erase_if
"""

# With "fmt::" before them. These are the headers of fmt 12, which earlier versions also have.
FMT = """
fmt/format.h: appender arg format format_args format_context format_error format_parse_context
    format_string format_to format_to_n formatted_size formatter make_format_args memory_buffer
    print ptr runtime string_view to_string vformat
fmt/ranges.h: join
"""

# Functions outside any namespace. Such a name counts only where it is called.
FUNCTIONS = """
cassert: assert
cstddef: offsetof
cstdio stdio.h: dprintf fdopen fileno pclose popen
cstdlib stdlib.h: clearenv grantpt mkdtemp mkostemp mkstemp mkstemps posix_openpt ptsname ptsname_r
    putenv realpath secure_getenv setenv strtod_l unlockpt unsetenv
cstring string.h: memmem memrchr strdup strnlen strsignal strverscmp
ctime time.h: clock_gettime gmtime_r localtime_r nanosleep tzset
csignal signal.h: kill killpg pthread_sigmask sigaction sigaddset sigdelset sigemptyset sigfillset
    sigismember sigpending sigprocmask sigtimedwait
clocale locale.h: freelocale newlocale uselocale
cwchar wchar.h: wcswidth wcwidth
dirent.h: closedir opendir readdir
dlfcn.h: dlclose dlerror dlopen dlsym
endian.h: [bl]e(16|32|64)toh hto[bl]e(16|32|64)
fcntl.h: creat fcntl open openat posix_fallocate
fnmatch.h: fnmatch
glob.h: glob globfree
grp.h: getgrgid getgrnam
iconv.h: iconv iconv_close iconv_open
langinfo.h: nl_langinfo
malloc.h: mallinfo2 malloc_trim mallopt
poll.h: poll ppoll
pty.h: forkpty openpty
pwd.h: getpwnam getpwuid getpwuid_r
regex.h: regcomp regerror regexec regfree
spawn.h: posix_spawn.*
strings.h: strcasecmp strncasecmp
sys/file.h: flock
sys/ioctl.h: ioctl
sys/mman.h: madvise memfd_create mmap mprotect mremap munmap shm_open shm_unlink
sys/prctl.h: prctl
sys/resource.h: getrlimit getrusage setrlimit
sys/shm.h: shmat shmctl shmdt shmget
sys/signalfd.h: signalfd
sys/socket.h: getpeername getsockname getsockopt recvmsg sendmsg setsockopt socket socketpair
sys/stat.h: S_IS[A-Z]+ chmod fchmod fstat fstatat lstat mkdir mkfifo stat umask
sys/time.h: gettimeofday setitimer
sys/utsname.h: uname
sys/wait.h: WEXITSTATUS WIF[A-Z]+ WTERMSIG waitid waitpid
termios.h: cf[gs]et[io]*speed cfmakeraw tcdrain tcflow tcflush tcgetattr tcsendbreak tcsetattr
unistd.h: _exit access alarm chdir chown close close_range dup dup2 dup3 exec[lv]p*e* fchown fork
    fpathconf fsync ftruncate getcwd getegid geteuid getgid gethostname getlogin getpgid getpgrp
    getpid getppid getsid getuid isatty link lseek pipe pipe2 pread pwrite read readlink rmdir
    setpgid setsid symlink sysconf tcgetpgrp tcsetpgrp ttyname ttyname_r unlink usleep vfork write
"""

# Types, variables and macros outside any namespace.
OTHER_NAMES = """
cerrno errno.h: errno E2BIG EACCES EAGAIN EBADF EBUSY ECHILD EEXIST EFBIG EILSEQ EINTR EINVAL EIO
    EISDIR ELOOP EMFILE ENAMETOOLONG ENFILE ENODEV ENOENT ENOEXEC ENOMEM ENOSPC ENOSYS ENOTDIR
    ENOTTY ENXIO EPERM EPIPE ERANGE EROFS ESRCH ETIMEDOUT EWOULDBLOCK
climits limits.h: CHAR_BIT (U*(CHAR|SHRT|INT|LONG|LLONG))_(MIN|MAX) HOST_NAME_MAX MB_LEN_MAX
    NAME_MAX PATH_MAX PIPE_BUF
clocale locale.h: LC_[A-Z_]+ locale_t
cmath: HUGE_VAL INFINITY NAN
compare: <=>
csignal signal.h: NSIG SA_[A-Z]+ SIG[A-Z0-9]+ SIG_[A-Z]+ siginfo_t sigset_t
cstdint: SIZE_MAX U*INT[0-9]+_(MIN|MAX|C)
cstdio stdio.h: EOF stderr stdin stdout
cstdlib stdlib.h: EXIT_FAILURE EXIT_SUCCESS MB_CUR_MAX
ctime time.h: CLOCK_[A-Z_]+ timespec
fcntl.h: AT_[A-Z_]+ FD_CLOEXEC F_[GS]ETF[DL] F_DUPFD.* O_[A-Z]+
fnmatch.h: FNM_[A-Z]+
iconv.h: iconv_t
langinfo.h: CODESET
poll.h: POLL[A-Z]+ nfds_t pollfd
pwd.h: passwd
regex.h: REG_[A-Z]+ regex_t regmatch_t
spawn.h: POSIX_SPAWN_[A-Z]+ posix_spawn[a-z_]+_t
sys/file.h: LOCK_[A-Z]+
sys/ioctl.h: FIONREAD TIOC[A-Z_]+ winsize
sys/mman.h: MADV_[A-Z]+ MAP_[A-Z]+ MFD_[A-Z]+ PROT_[A-Z]+
sys/prctl.h: PR_[GS]ET_[A-Z_]+
sys/resource.h: RLIMIT_[A-Z]+ rlimit
sys/shm.h sys/ipc.h: IPC_[A-Z]+
sys/signalfd.h: SFD_[A-Z]+ signalfd_siginfo
sys/socket.h: AF_[A-Z0-9]+ MSG_[A-Z]+ SOCK_[A-Z]+ SOL_SOCKET sockaddr sockaddr_storage socklen_t
sys/stat.h fcntl.h: S_I[FRWX][A-Z]+
sys/time.h: itimerval timeval
sys/types.h sys/stat.h fcntl.h: mode_t
sys/types.h sys/stat.h: dev_t ino_t
sys/types.h unistd.h: gid_t off_t pid_t ssize_t uid_t
sys/utsname.h: utsname
sys/wait.h: WNOHANG WNOWAIT WUNTRACED
termios.h: B[1-9][0-9]*0 CLOCAL CREAD CRTSCTS CS[5-8] CSIZE CSTOPB ECHO[A-Z]* HUPCL ICANON ICRNL
    IEXTEN ISIG IUTF8 IXANY IXOFF IXON NCCS ONLCR OPOST PARENB PARODD TC[IO]+FLUSH TCSA[A-Z]+ VEOF
    VERASE VINTR VKILL VMIN VQUIT VSUSP VTIME cc_t speed_t tcflag_t termios
unistd.h: STD(IN|OUT|ERR)_FILENO [FRWX]_OK _POSIX_VDISABLE _SC_[A-Z_]+ environ
"""

# Each gives less in a later version than it does in an earlier one.
REPLACEMENTS = {"<fmt/core.h>": "<fmt/format.h>"}


class Table:
    def __init__(self, text: str) -> None:
        self._names: dict[str, list[str]] = {}
        self._patterns: list[tuple[re.Pattern[str], list[str]]] = []
        for entry in text.strip().replace("\n    ", " ").splitlines():
            left, _, right = entry.partition(": ")
            headers = [f"<{header}>" for header in left.split()]
            for name in right.split():
                if re.search(r"[*\[(]", name):
                    self._patterns.append((re.compile(name), headers))
                else:
                    self._names[name] = headers

    @functools.cache
    def find(self, name: str) -> list[str]:
        if name in self._names:
            return self._names[name]
        return next((headers for pattern, headers in self._patterns if pattern.fullmatch(name)), [])


NAMESPACES = {"std": Table(STANDARD), "fmt": Table(FMT)}
GLOBAL_FUNCTIONS = Table(FUNCTIONS)
GLOBAL_NAMES = Table(OTHER_NAMES)


def qualified_headers(parts: list[str]) -> list[str]:
    """For a name in one of NAMESPACES. There are none if the table lacks it."""
    table = NAMESPACES[parts[0]]
    if parts[1] == "ranges" and len(parts) > 2:
        return table.find(f"ranges::{parts[2]}") or table.find(parts[2])
    return table.find(parts[1])


def global_headers(name: str, called: bool) -> list[str]:
    return GLOBAL_NAMES.find(name) or (GLOBAL_FUNCTIONS.find(name) if called else [])
