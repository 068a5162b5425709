# Messages to and from the checker. Each is a list of length-prefixed (name, value) pairs.
package Channel;
use strict;

my $unsent = '';

sub read_exactly {
  my ($length) = @_;
  my $bytes = '';
  while (length $bytes < $length) {
    my $count = sysread STDIN, $bytes, $length - length $bytes, length $bytes;
    next if !defined $count && $! == 4;    # EINTR
    exit 0 if !$count;                     # The checker closes the channel to stop this worker.
  }
  return $bytes;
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
