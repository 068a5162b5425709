# Shows a folder of the machine so that no socket file in it can be used, which a read-only mount would allow. A socket is
# found by its inode, and an overlay has inodes of its own. That also holds for a socket that is made later.
package Seal;
use strict;
use warnings;
use Fcntl qw(S_IMODE);
use Linux;
use Tree;

my ($spare, @mount_points);

# $folder is an empty one for this module's own use.
sub prepare {
  ($spare) = @_;
  mkdir $_ for $spare, "$spare/lower", "$spare/empty";
  open my $list, '<', '/proc/self/mountinfo' or die "cannot list the mounts: $!\n";
  @mount_points = map { (split / /)[4] =~ s/\\([0-7]{3})/chr oct $1/ger } <$list>;
}

# The source gets a plain name first, because the options cannot hold every path. An overlay needs two layers.
sub overlay {
  my ($source, $target) = @_;
  Linux::bind_mount($source, "$spare/lower");
  my $is_mounted = eval { Linux::mount('overlay', $target, [qw(ro nosuid nodev)], "lowerdir=$spare/lower:$spare/empty"); 1 };
  my $cause = $@;
  Linux::unmount("$spare/lower");
  die "$source: " . $cause =~ s/ on .*:/:/r if !$is_mounted;
}

sub show_entry {
  my ($source, $target) = @_;
  my $mode = (lstat $source)[2] // return;
  return symlink readlink $source, $target if -l _;
  if (-d _) {
    mkdir $target, S_IMODE($mode);
    show($source, $target) if -x _;
  } elsif (-f _) {
    open my $file, '>', $target or die "cannot create $target: $!\n";
    Linux::bind_mount($source, $target);
  }
}

# An overlay would hide what is mounted below its layer, so such a folder is rebuilt from its plain entries.
sub show {
  my ($source, $target) = @_;
  return overlay($source, $target) if !grep { index($_, "$source/") == 0 } @mount_points;
  show_entry("$source/$_", "$target/$_") for Tree::entries($source);
}

1;
