# Messages to and from the checker. Each is a list of length-prefixed (name, value) pairs.
package Channel;
use strict;

my ($unread, $unsent) = ('', '');

# Takes in what has arrived. False once the checker has closed the channel, which is how it stops this worker.
sub fill {
  my $count = sysread STDIN, $unread, 65536, length $unread;
  return $count // $! == 4;    # EINTR
}

sub read_exactly {
  my ($length) = @_;
  fill() or exit 0 while length $unread < $length;
  return substr $unread, 0, $length, '';
}

# Returns name => [values].
sub receive {
  my @pairs = unpack '(N/a*)*', read_exactly(unpack 'N', read_exactly(4));
  my %message;
  while (my ($name, $value) = splice @pairs, 0, 2) { push @{ $message{$name} }, $value }
  return \%message;
}

sub flush {
  while (length $unsent) {
    my $count = syswrite STDOUT, $unsent;
    next if !defined $count && $! == 4;
    exit 0 if !$count;
    substr $unsent, 0, $count, '';
  }
}

sub put {
  $unsent .= pack 'N/a* N/a*', $_[0], $_[1] // '';
  flush() if length $unsent > 65536;
}

sub finish { put(@_); flush() }

1;
