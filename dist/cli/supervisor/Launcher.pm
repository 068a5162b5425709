# Starts a run the cheap way: a dash that stays in the sandbox is told to. dash uses vfork, whereas forking
# the supervisor costs about as much as a small script does. The streams are three lasting pipes, which
# both sides open anew for each run through /proc.
package Launcher;
use strict;
use warnings;
use Channel;
use Fork;
use Linux;
use Process;

use constant { OWN_PID => 2, FIRST_PIPE => 3, OUT_OF_THE_WAY => 100 };

my (@pipes, $dash, $commands, $statuses);
my ($last_env, $assignments) = ('', '');

sub pid { $dash ? $dash->{pid} : 0 }

sub ensure_running {
  my (undef, $view, $program) = @_;
  return if $dash && waitpid($dash->{pid}, Fork::WNOHANG) == 0;
  @pipes = map { (Fork->new_pipe($view))[0] } 0 .. 2;
  (my $dash_input, $commands) = Fork->new_pipe($view);
  ($statuses, my $dash_output) = Fork->new_pipe($view);
  my $request = { argv => [$program, '-s'], env => [], keep => \@pipes };
  $view->set_next_pid(OWN_PID);
  $dash = Fork->start($view, $request, $dash_input, $dash_output, $pipes[2]);
  # It shares its process group with the scripts, so it must outlive their "kill 0".
  syswrite $commands, "trap : HUP INT QUIT TERM USR1 USR2 ALRM\n";
}

# In the child that becomes dash: puts the pipes on descriptors 3, 4 and 5.
sub pass_pipes {
  my @kept = @_;
  my @high = map { fcntl $_, Linux::F_DUPFD_CLOEXEC, OUT_OF_THE_WAY } @kept;
  Linux::call('pass a pipe on', 'dup3', 0 + $high[$_], FIRST_PIPE + $_, 0) for keys @high;
}

sub new_pipe {
  my (undef, undef, $index) = @_;
  my $path = '/proc/self/fd/' . fileno $pipes[$index];
  my ($reader, $writer);
  open $reader, '<:unix', $path and open $writer, '>:unix', $path or die "cannot open a pipe: $!\n";
  return ($reader, $writer);
}

sub quote {
  my ($word) = @_;
  return "'" . $word =~ s/'/'\\''/gr . "'";
}

# Most runs have the environment of the one before.
sub assignments {
  my ($env) = @_;
  my $key = pack '(N/a*)*', @$env;
  ($last_env, $assignments) = ($key, join ' ', map { s/=(.*)/'=' . quote($1)/ser } @$env) if $key ne $last_env;
  return $assignments;
}

sub start {
  my ($class, $view, $request) = @_;
  my @words = (assignments($request->{env} // []), map { quote($_) } @{ $request->{argv} });
  my $streams = '</proc/self/fd/3 >/proc/self/fd/4 2>/proc/self/fd/5 3<&- 4<&- 5<&-';
  syswrite $commands, 'cd -P ' . quote($view->working_folder($request)) . " && unset OLDPWD PWD && @words $streams; echo \$?\n";
  return $class;
}

sub bell {$statuses}

# A script that kills dash has failed.
sub status {
  my (undef, $has_rung) = @_;
  return if !$has_rung;
  my $line;
  return 0 + $line if sysread $statuses, $line, Channel::CHUNK;
  Launcher->finish(0);
  return Process::KILLED;
}

sub finish {
  my (undef, $has_ended) = @_;
  return if $has_ended;
  $dash->finish(0);
  undef $dash;
}

1;
