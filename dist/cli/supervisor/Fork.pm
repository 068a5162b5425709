# Starts a run the plain way: as a child of the supervisor, in a process group of its own.
package Fork;
use strict;
use warnings;
use Channel;
use Fcntl qw(F_SETFL O_NONBLOCK);

# The same on Linux and macOS. The POSIX module has it, but takes longer to load than a run takes.
use constant WNOHANG => 1;
use constant { CANNOT_START => 127, SIGNALLED => 128, SIGNAL_MASK => 127 };

pipe my $bell, my $ringer or die "cannot make a pipe: $!\n";
fcntl $ringer, F_SETFL, O_NONBLOCK;
$SIG{CHLD} = sub { syswrite $ringer, '.' };

sub new_pipe {
  my (undef, $view) = @_;
  pipe my $reader, my $writer or die "cannot make a pipe: $!\n";
  # Opening /dev/stdin checks who owns the pipe.
  chown @{ $view->owner }, $reader if $view->owner;
  return ($reader, $writer);
}

sub start {
  my ($class, $view, $request, @streams) = @_;
  my ($failure, $failure_writer) = $class->new_pipe($view);
  my $pid = fork // die "cannot start a process: $!\n";
  return bless { pid => $pid, failure => $failure }, $class if $pid;
  my $has_started = eval {
    setpgrp;
    open STDIN, '<&', $streams[0] and open STDOUT, '>&', $streams[1] and open STDERR, '>&', $streams[2] or die "$!\n";
    $view->enter($request);
    %ENV = map { split /=/, $_, 2 } @{ $request->{env} };
    my @argv = @{ $request->{argv} };
    no warnings 'exec';
    exec { $argv[0] } @argv or die "cannot start $argv[0]: $!\n";
  };
  syswrite $failure_writer, $@ if !$has_started;
  exit CANNOT_START;
}

# Becomes readable when the run may have ended.
sub bell {$bell}

# As a shell gives it in $?.
sub status {
  my ($job, $has_rung) = @_;
  sysread $bell, my $rings, Channel::CHUNK if $has_rung;
  return if waitpid($job->{pid}, WNOHANG) <= 0;
  return $? & SIGNAL_MASK ? SIGNALLED + ($? & SIGNAL_MASK) : $? >> 8;
}

sub finish {
  my ($job, $has_ended) = @_;
  kill KILL => -$job->{pid};
  kill KILL => $job->{pid} and waitpid $job->{pid}, 0 if !$has_ended;
  sysread $job->{failure}, my $cause, Channel::CHUNK;
  die $cause if length $cause;
}

1;
