# Messages to and from the checker. Each is a list of length-prefixed (name, value) pairs.
package Channel;
use strict;
use warnings;
use Errno qw(EINTR);

use constant CHUNK => 65_536;

my ($unread, $unsent) = ('', '');

# Takes in what has arrived. False once the checker has closed the channel, which is how it stops this worker.
sub fill {
  my $count = sysread STDIN, $unread, CHUNK, length $unread;
  return $count // $! == EINTR;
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
    next if !defined $count && $! == EINTR;
    exit 0 if !$count;
    substr $unsent, 0, $count, '';
  }
}

sub put {
  my ($name, $value) = @_;
  $unsent .= pack 'N/a* N/a*', $name, $value // '';
  flush() if length($unsent) > CHUNK;
}

sub finish {
  my ($name, $value) = @_;
  put($name, $value);
  flush();
}

1;
