# The sandbox. The supervisor becomes process 1 of new namespaces, and each run starts in a new root.
# Modes: "privileged" (root, or through sudo) and "unprivileged" (in a user namespace).
package Namespace;
use strict;
use warnings;
use Channel;
use Fork;
use Mounts;
use Jail;
use Launcher;
use Linux;
use Root;
use Tree;
use View;

use constant { FIRST_PID_OF_A_RUN => 10, PID_LENGTH => 16, DYING_SECONDS => 0.001 };

my ($settings, $owner, $last_pid, $children, $has_sockets);

sub setting {
  my ($name) = @_;
  return $settings->{$name}[0];
}

sub owner          {$owner}
sub now            { Linux::now() }
sub sees_all_processes {1}
sub flaw           { Root::seal_failure() }
sub report_changes { View::report_changes() }
sub renew          { View::renew() }
sub tidy           { View::tidy() }

sub working_folder {
  my (undef, $request) = @_;
  return join '/', setting('scratch'), 'repo', @{ $request->{folder} // [] };
}

sub enter_namespaces {
  my $is_privileged = setting('mode') eq 'privileged';
  my ($uid, $gid) = ($>, (split ' ', $))[0]);
  Linux::unshare($is_privileged ? () : 'user', qw(mount pid net ipc uts));
  if ($is_privileged) {
    $owner = [setting('uid'), setting('gid')];
  } else {
    Root::write_file("/proc/self/$_->[0]", $_->[1]) for [setgroups => 'deny'], [uid_map => "$uid $uid 1"], [gid_map => "$gid $gid 1"];
  }
  if (my $init = fork // die "cannot start a process: $!\n") {
    waitpid $init, 0;
    exit($? ? 1 : 0);
  }
  # When process 1 ends, the kernel ends everything else in its namespace.
  Linux::end_with_parent();
  die "the process namespace is not new\n" if $$ != 1;
}

# The network of the worker's own namespace. A closed connection must not keep its port from the next run.
sub start_loopback {
  Linux::bring_loopback_up();
  eval { Root::write_file('/proc/sys/net/ipv4/tcp_max_tw_buckets', 0) };
}

sub start {
  (undef, $settings) = @_;
  Linux::select_architecture(setting('architecture'));
  enter_namespaces();
  $0 = 'init';
  umask oct 22;
  Linux::make_mounts_private();
  Linux::keep_to_core(setting('worker'), setting('workers'));
  Linux::call('set the host name', 'sethostname', 'localhost', length 'localhost');
  start_loopback() if setting('has_tests');
  $last_pid = Jail::enter($settings, $owner);
  $has_sockets = setting('has_tests') && !flaw();
  open $children, '<:unix', '/proc/1/task/1/children' or undef $children;
  View::start($settings, $owner);
  Linux::deny_privileges_to_programs();
  Linux::filter_system_calls();
  Linux::refuse_sockets() if !$has_sockets;
}

sub supply {
  my (undef, $request) = @_;
  View::supply($request);
}

# The counter is the namespace's own. Winding it back gives every run the same $$.
sub set_next_pid {
  my (undef, $pid) = @_;
  sysseek $last_pid, 0, 0 and syswrite $last_pid, $pid - 1 if $last_pid;
}

# Files of the repository can be covered from here. Any other mount needs mounts of the run's own, so a fork.
# A test needs one too, since the launcher can open no socket.
sub starter_for {
  my ($view, $request) = @_;
  my $launcher = setting('launcher');
  Launcher->ensure_running($view, $launcher) if $launcher;
  $view->set_next_pid(FIRST_PID_OF_A_RUN);
  View::cover($request);
  return $launcher && !$request->{mount} && !$request->{is_test} ? 'Launcher' : 'Fork';
}

sub enter {
  my ($view, $request) = @_;
  my $has_terminals = $request->{is_test} && setting('has_tests');
  Linux::unshare('mount') if $request->{mount} || $has_terminals;
  chroot Jail::ROOT and chdir '/' or die "cannot change the root: $!\n";
  Mounts::place($request->{mount}[$_], $request->{mount_target}[$_], '/mnt') for keys @{ $request->{mount} // [] };
  # Pseudo-terminals of its own, for a test that drives a prompt. It can do without them on a kernel that has none.
  eval { Linux::mount('devpts', '/dev/pts', [qw(nosuid noexec)], 'newinstance,ptmxmode=666,max=64') } if $has_terminals;
  Linux::become(@$owner) if $owner;
  Linux::drop_capabilities();
  Linux::refuse_sockets() if $has_sockets && !$request->{is_test};
  Linux::use_all_cores() if $request->{is_test};
  chdir $view->working_folder($request) or die "cannot enter the repository's view: $!\n";
  Launcher::pass_pipes(@{ $request->{keep} }) if $request->{keep};
}

# Ids in this namespace's own /proc: only processes that the run started.
sub processes { grep { /^\d+\z/ && $_ != 1 && $_ != Launcher::pid() } Tree::entries('/proc') }

# Whatever outlives its parent becomes a child of process 1, and one read tells if there is any.
sub has_orphans {
  return 1 if !$children;
  sysseek $children, 0, 0;
  sysread $children, my $ids, Channel::CHUNK;
  return $ids ne Launcher::pid() . ' ';
}

sub end_leftovers {
  return if !has_orphans();
  while (my @left = processes()) {
    kill KILL => @left;
    select undef, undef, undef, DYING_SECONDS;
    waitpid $_, Fork::WNOHANG for @left;
  }
}

sub private_memory {
  my ($pid) = @_;
  open my $status, '<:unix', "/proc/$pid/status" or return 0;
  sysread $status, my $text, Channel::CHUNK or return 0;
  my $kilobytes = 0;
  $kilobytes += $_ for $text =~ /^Rss(?:Anon|Shmem):\s*(\d+)/mg;
  return $kilobytes * 1024;
}

# How many processes and threads the run has started, by the namespace's own counter.
sub started {
  return 0 if !$last_pid;
  sysseek $last_pid, 0, 0 or return 0;
  sysread $last_pid, my $pid, PID_LENGTH or return 0;
  return $pid - FIRST_PID_OF_A_RUN;
}

sub disk_limit_hit {
  my ($bytes, $files) = Linux::usage(Jail::LAYERS);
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
