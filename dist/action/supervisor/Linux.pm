# The Linux system calls that the sandbox is made of. Each dies, naming what it tried, when it fails.
package Linux;
use strict;
use warnings;

use constant {
  AT_FDCWD => -100, AT_RECURSIVE => 0x8000, OPEN_TREE_CLONE => 1, MOVE_MOUNT_F_EMPTY_PATH => 4,
  MNT_DETACH => 2, UMOUNT_NOFOLLOW => 8, F_DUPFD_CLOEXEC => 1030, CLOCK_MONOTONIC => 1, RLIMIT_CORE => 4,
  SIGKILL => 9, EACCES => 13, SOCK_STREAM => 1, SOCK_TYPE_MASK => 0xf, CAPABILITY_VERSION_3 => 0x20080522,
  S_IFCHR => 0x2000, SIZEOF_STATFS => 120, SIZEOF_TIMESPEC => 16, SIZEOF_CPU_SET => 128, SIZEOF_CAPABILITIES => 24,
};
use constant {
  PR_SET_PDEATHSIG => 1, PR_SET_DUMPABLE => 4, PR_SET_SECCOMP => 22, PR_CAPBSET_DROP => 24, PR_SET_SECUREBITS => 28,
  PR_SET_NO_NEW_PRIVS => 38, PR_CAP_AMBIENT => 47, PR_CAP_AMBIENT_CLEAR_ALL => 4,
  SECBIT_NOROOT => 1, SECBIT_NOROOT_LOCKED => 2,
};
use constant {
  AF_UNIX => 1, AF_INET => 2, AF_INET6 => 10, AF_NETLINK => 16, NETLINK_ROUTE => 0, SIOCSIFFLAGS => 0x8914, IFF_UP => 1,
};
use constant {
  SECCOMP_MODE_FILTER => 2, SECCOMP_RET_ALLOW => 0x7fff0000, SECCOMP_RET_ERRNO => 0x50000, X32_SYSCALL_BIT => 0x40000000,
  BPF_LOAD => 0x20, BPF_AND => 0x54, BPF_IF_EQUAL => 0x15, BPF_IF_AT_LEAST => 0x35, BPF_RETURN => 6,
  OFFSET_OF_NUMBER => 0, OFFSET_OF_ARCHITECTURE => 4, OFFSET_OF_FIRST_ARGUMENT => 16, OFFSET_OF_SECOND_ARGUMENT => 24,
  OFFSET_OF_THIRD_ARGUMENT => 32,
};

my %COMMON = (io_uring_setup => 425, open_tree => 428, move_mount => 429, mount_setattr => 442);
my %NUMBERS = (
  x64 => {
    qw(audit 3221225534 mount 165 umount2 166 unshare 272 prctl 157 statfs 137 clock_gettime 228 prlimit64 302
      sethostname 170 setgroups 116 setresuid 117 setresgid 119 socket 41 connect 42 socketpair 53 shmget 29
      semget 64 msgget 68 mq_open 240 add_key 248 request_key 249 keyctl 250 dup3 292 capset 126
      sched_setaffinity 203 sched_getaffinity 204 flistxattr 196 mknodat 259)
  },
  arm64 => {
    qw(audit 3221225655 mount 40 umount2 39 unshare 97 prctl 167 statfs 43 clock_gettime 113 prlimit64 261
      sethostname 161 setgroups 159 setresuid 147 setresgid 149 socket 198 connect 203 socketpair 199 shmget 194
      semget 190 msgget 186 mq_open 180 add_key 217 request_key 218 keyctl 219 dup3 24 capset 91
      sched_setaffinity 122 sched_getaffinity 123 flistxattr 13 mknodat 33)
  },
);
my %NAMESPACE = (mount => 0x20000, uts => 0x4000000, ipc => 0x8000000, user => 0x10000000, pid => 0x20000000, net => 0x40000000);
my %MOUNT = (ro => 1, nosuid => 2, nodev => 4, noexec => 8, bind => 0x1000, recursive => 0x4000, private => 0x40000, strictatime => 1 << 24);
my (%number, $all_cores);

sub select_architecture {
  my ($name) = @_;
  my $numbers = $NUMBERS{$name} or die "only x64 and arm64 are supported, not $name\n";
  %number = (%COMMON, map { $_ => 0 + $numbers->{$_} } keys %$numbers);
}

# Strings are passed by address and numbers by value, so callers must hand over real numbers.
sub call {
  my ($purpose, $name, @arguments) = @_;
  my $result = syscall $number{$name}, @arguments;
  die "cannot $purpose: $!\n" if $result < 0;
  return $result;
}

sub flags {
  my ($table, @names) = @_;
  my $flags = 0;
  $flags |= $table->{$_} for @names;
  return $flags;
}

use constant ENOSPC => 28;

sub unshare {
  my @kinds = @_;
  return if syscall($number{unshare}, flags(\%NAMESPACE, @kinds)) >= 0;
  # The kernel reports a limit on namespaces as a full disk.
  my $cause = $! == ENOSPC ? 'the system allows no more of them (see the sysctl user.max_user_namespaces)' : $!;
  die "cannot create namespaces (@kinds): $cause\n";
}

sub prctl {
  my ($option, $first, $second) = @_;
  call('restrict the process', 'prctl', $option, $first, $second // 0, 0, 0);
}

sub end_with_parent { prctl(PR_SET_PDEATHSIG, SIGKILL) }

sub unmount {
  my ($target) = @_;
  call("unmount $target", 'umount2', "$target", MNT_DETACH | UMOUNT_NOFOLLOW);
}

sub mount {
  my ($type, $target, $flags, $options) = @_;
  call("mount $type on $target", 'mount', $type, $target, $type, flags(\%MOUNT, @$flags), $options // 0);
}

sub make_mounts_private { call('make the mounts private', 'mount', 0, '/', 0, flags(\%MOUNT, qw(recursive private)), 0) }

# Unlike mount --bind, this covers a symbolic link at the target instead of following it.
sub bind_mount {
  my ($source, $target) = @_;
  my $tree = call("open $source", 'open_tree', AT_FDCWD, $source, OPEN_TREE_CLONE | AT_RECURSIVE);
  open my $closer, '<&=', $tree or die "cannot hold $source: $!\n";
  call("mount $source on $target", 'move_mount', $tree, '', AT_FDCWD, "$target", MOVE_MOUNT_F_EMPTY_PATH);
}

sub make_read_only {
  my ($path) = @_;
  my $attributes = pack 'Q4', flags(\%MOUNT, qw(ro nosuid)), 0, 0, 0;
  call("make $path read-only", 'mount_setattr', AT_FDCWD, $path, AT_RECURSIVE, $attributes, length $attributes);
}

# In a layer of an overlay, the device 0/0 hides what the layers below have at its path. Anyone may make it.
sub make_whiteout {
  my ($path) = @_;
  call("hide $path", 'mknodat', AT_FDCWD, $path, S_IFCHR, 0);
}

sub now {
  my $time = "\0" x SIZEOF_TIMESPEC;
  syscall $number{clock_gettime}, CLOCK_MONOTONIC, $time;
  my ($seconds, $nanoseconds) = unpack 'q2', $time;
  return $seconds + $nanoseconds / 1e9;
}

# The length of the names of a folder's extended attributes, which include its access control lists.
sub attributes_of {
  my ($folder) = @_;
  return syscall $number{flistxattr}, fileno $folder, 0, 0;
}

# Returns the bytes and the inodes in use.
sub usage {
  my ($path) = @_;
  my $buffer = "\0" x SIZEOF_STATFS;
  syscall($number{statfs}, $path, $buffer) == 0 or die "cannot measure $path: $!\n";
  my (undef, $block_size, $blocks, $free, undef, $inodes, $free_inodes) = unpack 'q7', $buffer;
  return (($blocks - $free) * $block_size, $inodes - $free_inodes);
}

# With a worker for every core, each keeps to its own: short runs lose much time in moving between them.
sub keep_to_core {
  my ($worker, $workers) = @_;
  my $allowed = "\0" x SIZEOF_CPU_SET;
  return if syscall($number{sched_getaffinity}, 0, length $allowed, $allowed) < 0;
  my @cores = grep { vec $allowed, $_, 1 } 0 .. 8 * SIZEOF_CPU_SET - 1;
  return if @cores != $workers;
  $all_cores = $allowed;
  vec(my $own = "\0" x SIZEOF_CPU_SET, $cores[$worker], 1) = 1;
  syscall $number{sched_setaffinity}, 0, length $own, $own;
}

sub use_all_cores { syscall $number{sched_setaffinity}, 0, length $all_cores, $all_cores if $all_cores }

sub bring_loopback_up {
  socket my $socket, AF_INET, SOCK_STREAM, 0 or die "cannot make a socket: $!\n";
  ioctl $socket, SIOCSIFFLAGS, my $request = pack 'Z16 s x22', 'lo', IFF_UP or die "cannot start loopback: $!\n";
}

sub become {
  my @owner = @_;
  my ($uid, $gid) = map { 0 + $_ } @owner;
  call('drop the groups', 'setgroups', 0, 0);
  call('change the group', 'setresgid', $gid, $gid, $gid);
  call('change the user', 'setresuid', $uid, $uid, $uid);
}

sub drop_capabilities { call('drop the capabilities', 'capset', pack('Ll', CAPABILITY_VERSION_3, 0), "\0" x SIZEOF_CAPABILITIES) }

# This process keeps its capabilities; no program that it starts has any, not even as root.
sub deny_privileges_to_programs {
  prctl(PR_SET_SECUREBITS, SECBIT_NOROOT | SECBIT_NOROOT_LOCKED);
  prctl(PR_CAP_AMBIENT, PR_CAP_AMBIENT_CLEAR_ALL);
  for (my $capability = 0; eval { prctl(PR_CAPBSET_DROP, $capability); 1 }; $capability++) { }
  prctl(PR_SET_NO_NEW_PRIVS, 1);
  prctl(PR_SET_DUMPABLE, 0);
  # A core limit of one byte also keeps crashes from the host's crash handler.
  eval { call('limit core files', 'prlimit64', 0, RLIMIT_CORE, pack('Q2', 1, 1), 0) };
}

# An instruction is [operation, how many to skip if true, how many if false, operand].
my $ALLOW = [BPF_RETURN, 0, 0, SECCOMP_RET_ALLOW];
my $REFUSE = [BPF_RETURN, 0, 0, SECCOMP_RET_ERRNO | EACCES];

# Instructions that hold only where the value last loaded is this one. They must end in a verdict.
sub where {
  my ($value, @instructions) = @_;
  return ([BPF_IF_EQUAL, 0, scalar @instructions, $value], @instructions);
}

# Adds a filter with these rules, which find the number of the call loaded. Filters add up, and none can be taken off.
sub add_filter {
  my @rules = @_;
  my @program = (
    [BPF_LOAD, 0, 0, OFFSET_OF_ARCHITECTURE], [BPF_IF_EQUAL, 1, 0, $number{audit}], $REFUSE,
    [BPF_LOAD, 0, 0, OFFSET_OF_NUMBER], [BPF_IF_AT_LEAST, 0, 1, X32_SYSCALL_BIT], $REFUSE,
    @rules, $ALLOW,
  );
  my $instructions = join '', map { pack 'SCCL', @$_ } @program;
  prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, pack 'S x6 P', scalar @program, $instructions);
}

# For every run. Refuses the kernel's keyrings, the kinds of IPC object that would outlive a run, and each family of
# sockets that is not known to stay in the network namespace: vsock, for one, does not. Netlink only lists the interfaces.
sub filter_system_calls {
  my @refused = qw(shmget semget msgget mq_open add_key request_key keyctl io_uring_setup);
  my @local_families = (
    [BPF_LOAD, 0, 0, OFFSET_OF_FIRST_ARGUMENT],
    (map { where($_, $ALLOW) } AF_UNIX, AF_INET, AF_INET6),
    where(AF_NETLINK, [BPF_LOAD, 0, 0, OFFSET_OF_THIRD_ARGUMENT], where(NETLINK_ROUTE, $ALLOW), $REFUSE),
    $REFUSE,
  );
  add_filter((map { where($number{$_}, $REFUSE) } @refused), map { where($number{$_}, @local_families) } qw(socket socketpair));
}

# For all but tests. ksh93 makes its pipes with socketpair, but a datagram pair could send to any address.
sub refuse_sockets {
  my @streams_only = ([BPF_LOAD, 0, 0, OFFSET_OF_SECOND_ARGUMENT], [BPF_AND, 0, 0, SOCK_TYPE_MASK], where(SOCK_STREAM, $ALLOW), $REFUSE);
  add_filter((map { where($number{$_}, $REFUSE) } qw(socket connect)), where($number{socketpair}, @streams_only));
}

1;
