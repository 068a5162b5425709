# Watches one run: feeds it, passes its output on, holds it to its limits, and ends whatever it started.
package Process;
use strict;
use warnings;
use Channel;
use Fcntl qw(F_SETFL O_NONBLOCK);
use Scratch;

my $POLL_SECONDS = 0.02;
# How long background jobs may keep writing after the script has ended, and a script go on after its last site.
my $GRACE_SECONDS = 0.25;
# The status of a run that did not end by itself.
use constant KILLED => 9;
use constant LOOKS_PER_WAIT => 10;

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

# Returns a test for whether no process of the run has done anything for so many seconds.
sub wait_watcher {
  my ($view, $patience, $since) = @_;
  my ($seen, $next_look) = ('', $since + $patience / LOOKS_PER_WAIT);
  return sub {
    my ($now) = @_;
    return 0 if !$patience || $now < $next_look;
    my $progress = $view->progress;
    ($seen, $since) = ($progress // '', $now) if !defined $progress || $progress ne $seen;
    $next_look = $now + $patience / LOOKS_PER_WAIT;
    return $now - $since >= $patience;
  };
}

# Returns a test for whether the run has had its least time, and a moment to end in since its last site was traced.
sub gain_watcher {
  my ($request, $begun) = @_;
  my ($least, $end) = $request->{least_seconds}[0];
  return sub {
    my ($now) = @_;
    return 0 if !$least || $now < $begun + $least - $GRACE_SECONDS;
    $end //= $now + $GRACE_SECONDS if Scratch::has_traced(@{ $request->{awaited} // [] });
    return $end && $now >= $end;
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
  my $begun = my $now = $view->now;
  my ($deadline, $next_check) = ($now + $request->{seconds}[0], $now + $POLL_SECONDS);
  my ($status, $limit, $is_cancelled);
  my $room = $request->{output_limit}[0];
  my $has_started_too_many = sub { $request->{starts}[0] && $view->started > $request->{starts}[0] ? 'starts' : undef };
  my $has_waited_too_long = wait_watcher($view, $request->{patience}[0], $now);
  my $has_nothing_to_gain = gain_watcher($request, $now);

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
      $deadline = $now + $GRACE_SECONDS;
    } elsif ($now >= $deadline) {
      last if defined $status;
      $limit //= 'time';
    }
    next if $now < $next_check;
    $limit //= $view->limit_hit // $has_started_too_many->();
    $limit //= $has_waited_too_long->($now) ? 'wait' : $has_nothing_to_gain->($now) ? 'gain' : undef if !defined $status;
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
  return ($status // KILLED, $limit // $view->disk_limit_hit // '-', $now - $begun, $started, unread_length($stdin) < $fed ? 1 : 0);
}

1;
