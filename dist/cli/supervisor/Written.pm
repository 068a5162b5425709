# Tells the checker of a file that a run left.
package Written;
use strict;
use warnings;
use Channel;
use Tree;

# More than the disk limit lets a run write, so the file is mostly holes, and only its size is sent.
use constant SPARSE_BYTES => 2**28;

my $is_muted;

# A test is judged by its output alone, and may leave a whole build behind.
sub mute { ($is_muted) = @_ }

sub send_contents {
  my ($file) = @_;
  my $size = -s $file or return;
  return Channel::put('data', $size) if $size > SPARSE_BYTES;
  while (sysread $file, my $chunk, Channel::CHUNK) { Channel::put('data', $chunk) }
}

# Takes an entry of the working folder, which the caller has just lstat'ed.
sub send_entry {
  my ($name, $path) = @_;
  return if $is_muted;
  my $kind = -l _ ? 'link' : -d _ ? 'folder' : -f _ ? 'file' : 'other';
  Channel::put('written', "$kind $path");
  Channel::put('data', readlink $name) if $kind eq 'link';
  send_contents($_) for $kind eq 'file' ? Tree::open_file($name) : ();
}

1;
