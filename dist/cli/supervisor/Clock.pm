# How long a run would have taken on an idle machine: its processor time, plus the time in which all its processes slept.
# Time spent in the queue for a processor does not count, so load cannot make a run hit a limit.
package Clock;
use strict;
use warnings;
use Channel;
use Tree;

# Linux reports processor time in hundredths of a second.
use constant TICKS_PER_SECOND => 100;
# The fields of /proc/PID/stat, after the state, with the time of the process and of the children that it has waited for.
use constant TICK_FIELDS => 10 .. 13;
use constant THREADS_FIELD => 16;

sub contents_of {
  my ($path) = @_;
  open my $file, '<:unix', $path or return '';
  sysread $file, my $text, Channel::CHUNK;
  return $text // '';
}

# A process and those below it. Without Linux's /proc none of them has a state, and all the time counts as sleep.
sub family_of {
  my ($pid) = @_;
  return ($pid, map { family_of($_) } split ' ', contents_of("/proc/$pid/task/$pid/children"));
}

# The state, and the fields that follow it.
sub stat_of {
  my ($folder) = @_;
  return split ' ', contents_of("$folder/stat") =~ s/.*\)//sr;
}

# A process has the state of its first thread, which often sleeps while the others work.
sub has_busy_thread {
  my ($pid) = @_;
  return grep { ((stat_of("/proc/$pid/task/$_"))[0] // '') =~ /[RD]/ } Tree::entries("/proc/$pid/task");
}

sub new {
  my ($class, $now) = @_;
  return bless { begun => $now, looked => $now, ticks => 0, slept => 0, seconds => 0, still_since => $now, state => '' }, $class;
}

# Takes a look at the run's processes. $longest_factor bounds the real time, for work that escapes the count.
sub advance {
  my ($clock, $now, $longest_factor, @processes) = @_;
  # With no process in sight, the run is being started or has just ended.
  my ($ticks, $is_busy) = (0, !@processes);
  for my $pid (@processes) {
    my ($state, @fields) = stat_of("/proc/$pid") or next;
    $ticks += $_ for @fields[TICK_FIELDS];
    $is_busy ||= $state =~ /[RD]/ || $fields[THREADS_FIELD] > 1 && has_busy_thread($pid);
  }
  $clock->{slept} += $now - $clock->{looked} if !$is_busy && $clock->{was_asleep};
  # A child that ends between two reads is missed for a moment.
  $clock->{ticks} = $ticks if $ticks > $clock->{ticks};
  my $state = "$ticks @processes";
  $clock->{still_since} = $now if $is_busy || $state ne $clock->{state};
  @$clock{qw(looked state was_asleep)} = ($now, $state, !$is_busy);

  my ($real, $counted) = ($now - $clock->{begun}, $clock->{ticks} / TICKS_PER_SECOND + $clock->{slept});
  $counted = $real / $longest_factor if $counted < $real / $longest_factor;
  $clock->{seconds} = $counted < $real ? $counted : $real;
}

sub seconds {
  my ($clock) = @_;
  return $clock->{seconds};
}

# For how long no process has done anything.
sub seconds_still {
  my ($clock) = @_;
  return $clock->{looked} - $clock->{still_since};
}

1;
