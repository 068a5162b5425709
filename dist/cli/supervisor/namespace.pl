# The sandbox. The supervisor becomes process 1 of new namespaces, and each run starts in a new root.
# Modes: "privileged" (root, or through sudo) and "unprivileged" (in a user namespace).
package Namespace;
use strict;

require 'linux.pl';
require 'root.pl';
require 'graft.pl';
require 'launcher.pl';

my ($settings, $base, $root, $scratch, $owner, $last_pid, $children, @covered);

sub setting { $settings->{ $_[0] }[0] }
sub owner   {$owner}
sub now     { Linux::now() }
sub own_proc {"$base/proc"}
sub working_folder { setting('scratch') . '/repo' }

sub enter_namespaces {
  my $is_privileged = setting('mode') eq 'privileged';
  my ($uid, $gid) = ($>, 0 + $));
  Linux::unshare($is_privileged ? () : 'user', qw(mount pid net ipc uts));
  if ($is_privileged) {
    $owner = [setting('uid'), setting('gid')];
  } else {
    Files::write_file("/proc/self/$_->[0]", $_->[1]) for [setgroups => 'deny'], [uid_map => "$uid $uid 1"], [gid_map => "$gid $gid 1"];
  }
  if (my $init = fork // die "cannot start a process: $!\n") {
    waitpid $init, 0;
    exit($? ? 1 : 0);
  }
  # When process 1 ends, the kernel ends everything else in its namespace.
  Linux::prctl(1, 9);
  die "the process namespace is not new\n" if $$ != 1;
}

# The layer over the repository that replaces files which may hold credentials.
sub write_masks {
  mkdir "$base/masks";
  for my $index (keys @{ $settings->{mask} // [] }) {
    my $path = "$base/masks/$settings->{mask}[$index]";
    Root::make_folders($path =~ s{/[^/]*\z}{}r);
    Files::write_file($path, $settings->{mask_bytes}[$index]);
  }
  Files::walk("$base/masks", '', sub { chown @$owner, $_[0] }) if $owner;
}

sub start {
  (undef, $settings) = @_;
  Linux::select_architecture(setting('architecture'));
  enter_namespaces();
  $0 = 'init';
  umask 022;
  Linux::make_mounts_private();
  $base = setting('base');
  Linux::mount('tmpfs', $base, [qw(nosuid nodev)], 'mode=755');
  $root = Root::build($base, $settings);
  $scratch = $root . setting('scratch');
  write_masks();
  mkdir "$base/$_" for qw(proc layers);
  Linux::mount('proc', "$base/proc", [qw(nosuid nodev noexec)]);
  open $last_pid, '>:unix', "$base/proc/sys/kernel/ns_last_pid" or undef $last_pid;
  open $children, '<:unix', "$base/proc/1/task/1/children" or undef $children;
  Linux::keep_to_core(setting('worker'), setting('workers'));
  Linux::call('set the host name', 'sethostname', 'localhost', 9);
  # The working folder stands for the repository, whose name may not be fit for a mount option.
  chdir setting('repository') or die "cannot enter the repository: $!\n";
  mount_scratch();
  Linux::deny_privileges_to_programs();
  Linux::filter_system_calls();
  return $scratch;
}

# The hard size is above the limit, so that a poll sees the excess before a write fails.
sub mount_scratch {
  my $layers = "$base/layers";
  my $size = sprintf 'size=%d,nr_inodes=%d,mode=755', setting('disk_limit') * 1.5, setting('file_limit') * 1.5;
  Linux::mount('tmpfs', $layers, [qw(nosuid nodev strictatime)], $size);
  mkdir "$layers/$_" for qw(upper work scratch scratch/repo);
  chown @$owner, "$layers/upper" if $owner;
  Files::create_folders("$layers/scratch", $owner);
  my $options = "lowerdir=$base/masks:.,upperdir=$layers/upper,workdir=$layers/work" . ($owner ? '' : ',userxattr');
  Linux::bind_mount("$layers/scratch", $scratch);
  Linux::mount('overlay', "$scratch/repo", [qw(nosuid nodev)], $options);
  Linux::bind_mount("$scratch/tmp", "$root/tmp");
}

sub reset {
  @covered = ();
  Linux::unmount($_) for "$root/tmp", $scratch, "$base/layers";
  mount_scratch();
}

sub report_changes {
  my $upper = "$base/layers/upper";
  # Its date tells nothing: overlayfs puts that back after copying a file up.
  return 0 if Files::has_usual_mode($upper) && !(() = Files::entries($upper));
  Files::walk($upper, 'repo', \&Files::send_entry);
  return 1;
}

# The counter is the namespace's own. Winding it back gives every run the same $$.
sub set_next_pid { sysseek $last_pid, 0, 0 and syswrite $last_pid, $_[1] - 1 if $last_pid }

# Files of the repository can be covered from here. Any other graft needs mounts of the run's own, so a fork.
sub starter_for {
  my ($view, $request) = @_;
  my ($sources, $targets) = ($request->{graft} // [], $request->{graft_target} // []);
  my $launcher = setting('launcher');
  Launcher->ensure_running($view, $launcher) if $launcher;
  $view->set_next_pid(10);
  return 'Fork' if !$launcher || grep { !is_plain_repository_file($_) } @$targets;
  @covered = map {"$root$_"} @$targets;
  Linux::bind_mount("$root$sources->[$_]", $covered[$_]) for keys @covered;
  return 'Launcher';
}

# Outside the new root, a link on the way would lead into the host's files.
sub is_plain_repository_file {
  my ($path) = @_;
  return 0 if index($path, working_folder() . '/') != 0;
  for (my $step = $path; length $step; $step =~ s{/[^/]*\z}{}) { return 0 if -l "$root$step" }
  return -f "$root$path";
}

# Called only when the run left the view as it was; otherwise the reset takes these mounts away.
sub uncover { Linux::unmount($_) for splice @covered }

sub enter {
  my (undef, $request) = @_;
  Linux::unshare('mount') if $request->{graft};
  chroot $root and chdir '/' or die "cannot change the root: $!\n";
  Graft::place($request->{graft}[$_], $request->{graft_target}[$_], '/mnt') for keys @{ $request->{graft} // [] };
  Linux::become(@$owner) if $owner;
  Linux::drop_capabilities();
  chdir working_folder() or die "cannot enter the repository's view: $!\n";
  Launcher::pass_pipes(@{ $request->{keep} }) if $request->{keep};
}

# Ids in this namespace's own /proc: only processes that the run started.
sub processes { grep { /^\d+\z/ && $_ != 1 && $_ != Launcher::pid() } Files::entries("$base/proc") }

# Whatever outlives its parent becomes a child of process 1, and one read tells if there is any.
sub has_orphans {
  return 1 if !$children;
  sysseek $children, 0, 0;
  sysread $children, my $ids, 64;
  return $ids ne Launcher::pid() . ' ';
}

sub end_leftovers {
  return if !has_orphans();
  while (my @left = processes()) {
    kill KILL => @left;
    select undef, undef, undef, 0.001;
    waitpid $_, 1 for @left;
  }
}

sub private_memory {
  open my $status, '<:unix', "$base/proc/$_[0]/status" or return 0;
  sysread $status, my $text, 4096;
  my $kilobytes = 0;
  $kilobytes += $_ for $text =~ /^Rss(?:Anon|Shmem):\s*(\d+)/mg;
  return $kilobytes * 1024;
}

sub disk_limit_hit {
  my ($bytes, $files) = Linux::usage("$base/layers");
  return $bytes > setting('disk_limit') || $files > setting('file_limit') ? 'disk' : undef;
}

sub limit_hit {
  my @processes = processes();
  return 'processes' if @processes > setting('process_limit');
  my $memory = 0;
  $memory += private_memory($_) for @processes;
  return $memory > setting('memory_limit') ? 'memory' : disk_limit_hit();
}

1;
