# Watches one run: feeds it, passes its output on, holds it to its limits, and ends whatever it started.
package Process;
use strict;
use warnings;
use Channel;
use Clock;
use Fcntl qw(F_SETFL O_NONBLOCK);
use Scratch;

my $POLL_SECONDS = 0.02;
# How long background jobs may keep writing after the script has ended, and a script go on after its last site.
my $GRACE_SECONDS = 0.25;
# The status of a run that did not end by itself.
use constant KILLED => 137;

sub bits {
  my @handles = @_;
  my $bits = '';
  vec($bits, fileno $_, 1) = 1 for @handles;
  return $bits;
}

sub unread_length {
  my ($reader) = @_;
  fcntl $reader, F_SETFL, O_NONBLOCK;
  my $length = 0;
  while (my $count = sysread $reader, my $chunk, Channel::CHUNK) { $length += $count }
  return $length;
}

# Returns a test for whether the run has had its least time, and a moment to end in since its last site was recorded.
sub early_stop_watcher {
  my ($request) = @_;
  my ($least, $end) = $request->{least_seconds}[0];
  return sub {
    my ($seconds) = @_;
    return 0 if !$least || $seconds < $least - $GRACE_SECONDS;
    $end //= $seconds + $GRACE_SECONDS if Scratch::has_traced(@{ $request->{awaited} // [] });
    return $end && $seconds >= $end;
  };
}

# Returns the exit status, the limit that was hit or "-", the seconds taken, the processes started, and whether any of stdin was read.
sub run {
  my ($view, $request) = @_;
  my $starter = $view->starter_for($request);
  my ($stdin, $feeder) = $starter->new_pipe($view, 0);
  my (%output, @child_ends);
  ($output{stdout}, $child_ends[0]) = $starter->new_pipe($view, 1);
  ($output{stderr}, $child_ends[1]) = $starter->new_pipe($view, 2);
  my @readers = values %output;

  my ($input, $fed) = (\$request->{stdin}[0], 0);
  fcntl $feeder, F_SETFL, O_NONBLOCK;
  my $feed = sub {
    $fed += syswrite($feeder, $$input, Channel::CHUNK, $fed) // 0;
    undef $feeder if $fed >= length $$input;
  };
  $feed->();

  my $job = $starter->start($view, $request, $stdin, @child_ends);
  my $now = $view->now;
  my ($clock, $next_check) = (Clock->new($now), $now + $POLL_SECONDS);
  my $background_clock;
  my ($status, $limit, $is_cancelled);
  my $room = $request->{output_limit}[0];
  my $has_started_too_many = sub { $request->{starts}[0] && $view->started > $request->{starts}[0] ? 'starts' : undef };
  my $patience = $view->sees_all_processes && $request->{patience}[0];
  my $can_stop_early = early_stop_watcher($request);

  while (!$limit && %output) {
    my ($readable, $writable) = (bits(\*STDIN, values %output, defined $status ? () : $job->bell), bits($feeder // ()));
    $readable = $writable = '' if select($readable, $writable, undef, $POLL_SECONDS) <= 0;
    last if $is_cancelled = vec($readable, fileno STDIN, 1) && !Channel::fill();
    $feed->() if $feeder && vec $writable, fileno $feeder, 1;
    for my $name (grep { vec $readable, fileno $output{$_}, 1 } keys %output) {
      my $count = sysread $output{$name}, my $chunk, Channel::CHUNK;
      next if !defined $count;
      $count ? Channel::put($name, $chunk) : delete $output{$name};
      $limit = 'output' if ($room -= $count) < 0;
    }
    $now = $view->now;
    if (!defined $status && defined($status = $job->status(vec $readable, fileno $job->bell, 1))) {
      # These were held open so that the output could not end before the script did.
      @child_ends = ();
      $background_clock = Clock->new($now);
    }
    next if $now < $next_check;
    ($background_clock // $clock)->advance($now, $request->{longest_factor}[0], $view->processes($job));
    $limit //= $view->limit_hit // $has_started_too_many->();
    if ($background_clock) {
      last if $background_clock->seconds >= $GRACE_SECONDS;
    } else {
      $limit //= 'time' if $clock->seconds >= $request->{seconds}[0];
      $limit //= 'wait' if $patience && $clock->seconds_still >= $patience;
      $limit //= 'early-stop' if $can_stop_early->($clock->seconds);
    }
    $next_check = $view->now + $POLL_SECONDS;
  }

  # Whether a run is within this limit must not depend on when it was looked at.
  $limit //= $has_started_too_many->();
  my $started = $view->started;
  $job->finish(defined $status);
  $view->end_leftovers;
  exit 0 if $is_cancelled;
  # The launcher's pipes serve the next run too.
  if (%output) { unread_length($_) for @readers }
  my $seconds = $clock->seconds + ($background_clock ? $background_clock->seconds : 0);
  return ($status // KILLED, $limit // $view->disk_limit_hit // '-', $seconds, $started, unread_length($stdin) < $fed ? 1 : 0);
}

1;
