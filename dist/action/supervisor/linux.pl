# The Linux system calls that the sandbox is made of. Each dies, naming what it tried, when it fails.
package Linux;
use strict;

my %COMMON = (io_uring_setup => 425, open_tree => 428, move_mount => 429, mount_setattr => 442);
my %NUMBERS = (
  x64 => {
    qw(audit 3221225534 mount 165 umount2 166 unshare 272 prctl 157 statfs 137 clock_gettime 228 prlimit64 302
      sethostname 170 setgroups 116 setresuid 117 setresgid 119 socket 41 connect 42 socketpair 53 shmget 29
      semget 64 msgget 68 mq_open 240 add_key 248 request_key 249 keyctl 250 dup3 292 capset 126
      sched_setaffinity 203 sched_getaffinity 204)
  },
  arm64 => {
    qw(audit 3221225655 mount 40 umount2 39 unshare 97 prctl 167 statfs 43 clock_gettime 113 prlimit64 261
      sethostname 161 setgroups 159 setresuid 147 setresgid 149 socket 198 connect 203 socketpair 199 shmget 194
      semget 190 msgget 186 mq_open 180 add_key 217 request_key 218 keyctl 219 dup3 24 capset 91
      sched_setaffinity 122 sched_getaffinity 123)
  },
);
my %NAMESPACE = (mount => 0x20000, uts => 0x4000000, ipc => 0x8000000, user => 0x10000000, pid => 0x20000000, net => 0x40000000);
my %MOUNT = (ro => 1, nosuid => 2, nodev => 4, noexec => 8, bind => 0x1000, recursive => 0x4000, private => 0x40000, strictatime => 1 << 24);
my ($AT_FDCWD, $AT_RECURSIVE) = (-100, 0x8000);
my %number;

sub select_architecture {
  my $numbers = $NUMBERS{ $_[0] } or die "only x64 and arm64 are supported, not $_[0]\n";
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

sub unshare { call("create namespaces (@_)", 'unshare', flags(\%NAMESPACE, @_)) }
sub prctl   { call('restrict the process', 'prctl', @_, (0) x (5 - @_)) }
sub unmount { call("unmount $_[0]", 'umount2', $_[0], 2 | 8) }    # Lazily, and through no link.

sub mount {
  my ($type, $target, $flags, $options) = @_;
  call("mount $type on $target", 'mount', $type, $target, $type, flags(\%MOUNT, @$flags), $options // 0);
}

sub make_mounts_private { call('make the mounts private', 'mount', 0, '/', 0, flags(\%MOUNT, qw(recursive private)), 0) }

# Unlike mount --bind, this covers a symbolic link at the target instead of following it.
sub bind_mount {
  my ($source, $target) = @_;
  my $tree = call("open $source", 'open_tree', $AT_FDCWD, $source, 1 | $AT_RECURSIVE);
  open my $closer, '<&=', $tree;
  call("mount $source on $target", 'move_mount', $tree, '', $AT_FDCWD, $target, 4);
}

sub make_read_only {
  my $attributes = pack 'Q4', flags(\%MOUNT, qw(ro nosuid)), 0, 0, 0;
  call("make $_[0] read-only", 'mount_setattr', $AT_FDCWD, $_[0], $AT_RECURSIVE, $attributes, length $attributes);
}

sub now {
  my $time = "\0" x 16;
  syscall $number{clock_gettime}, 1, $time;
  my ($seconds, $nanoseconds) = unpack 'q2', $time;
  return $seconds + $nanoseconds / 1e9;
}

# Returns the bytes and the inodes in use.
sub usage {
  my ($path, $buffer) = ($_[0], "\0" x 120);
  syscall($number{statfs}, $path, $buffer) == 0 or die "cannot measure $path: $!\n";
  my (undef, $block_size, $blocks, $free, undef, $inodes, $free_inodes) = unpack 'q7', $buffer;
  return (($blocks - $free) * $block_size, $inodes - $free_inodes);
}

# With a worker for every core, each keeps to its own: short runs lose much time in moving between them.
sub keep_to_core {
  my ($worker, $workers) = @_;
  my $allowed = "\0" x 128;
  return if syscall($number{sched_getaffinity}, 0, length $allowed, $allowed) < 0;
  my @cores = grep { vec $allowed, $_, 1 } 0 .. 1023;
  return if @cores != $workers;
  vec(my $own = "\0" x 128, $cores[$worker], 1) = 1;
  syscall $number{sched_setaffinity}, 0, length $own, $own;
}

sub become {
  my ($uid, $gid) = map { 0 + $_ } @_;
  call('drop the groups', 'setgroups', 0, 0);
  call('change the group', 'setresgid', $gid, $gid, $gid);
  call('change the user', 'setresuid', $uid, $uid, $uid);
}

sub drop_capabilities { call('drop the capabilities', 'capset', pack('Ll', 0x20080522, 0), "\0" x 24) }

# This process keeps its capabilities; no program that it starts has any, not even as root.
sub deny_privileges_to_programs {
  my ($SET_DUMPABLE, $CAPBSET_DROP, $SET_SECUREBITS, $SET_NO_NEW_PRIVS, $CAP_AMBIENT) = (4, 24, 28, 38, 47);
  prctl($SET_SECUREBITS, 3);
  prctl($CAP_AMBIENT, 4);
  for (my $capability = 0; eval { prctl($CAPBSET_DROP, $capability); 1 }; $capability++) { }
  prctl($SET_NO_NEW_PRIVS, 1);
  prctl($SET_DUMPABLE, 0);
  # A core limit of one byte also keeps crashes from the host's crash handler.
  eval { call('limit core files', 'prlimit64', 0, 4, pack('Q2', 1, 1), 0) };
}

# Refuses sockets (a mount cannot hide them all, and vsock ignores namespaces), the kernel's keyrings,
# and the kinds of IPC object that would outlive a run.
sub filter_system_calls {
  my $load   = sub { [0x20, 0, 0, $_[0]] };
  my $unless = sub { [0x15, 0, $_[1], $_[0]] };
  my ($allow, $refuse) = ([6, 0, 0, 0x7fff0000], [6, 0, 0, 0x50000 | 13]);
  my @refused = qw(socket connect shmget semget msgget mq_open add_key request_key keyctl io_uring_setup);
  my @program = (
    $load->(4), [0x15, 1, 0, $number{audit}], $refuse,
    $load->(0), [0x35, 0, 1, 0x40000000], $refuse,    # The x32 numbers.
    (map { ($unless->($number{$_}, 1), $refuse) } @refused),
    # ksh93 makes its pipes with socketpair, but a datagram pair could send to any address.
    $unless->($number{socketpair}, 4), $load->(24), [0x54, 0, 0, 0xf], [0x15, 1, 0, 1], $refuse,
    $allow,
  );
  my $instructions = join '', map { pack 'SCCL', @$_ } @program;
  prctl(22, 2, pack 'S x6 P', scalar @program, $instructions);
}

1;
