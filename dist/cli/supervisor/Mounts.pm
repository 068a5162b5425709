# Shows a supplied file at any path, for one run. Called inside the new root, in the run's own mounts,
# on a view that no script has changed.
package Mounts;
use strict;
use warnings;
use Linux;
use Root;
use Tree;

# A mirror of /proc is made before the run's processes are, so it links to their ids ahead of time.
use constant PIDS_TO_COME => 2 .. 300;

my $count = 0;
my %is_ours;

# Replaces a folder with a writable one of links to its entries. Unlike an overlay, this works on /proc.
sub mirror {
  my ($folder, $spare) = @_;
  my $original = "$spare/" . $count++;
  mkdir $original;
  Linux::bind_mount($folder, $original);
  Linux::mount('tmpfs', $folder, [qw(nosuid nodev)], 'size=1m,mode=755');
  link_entries($original, $folder, $folder eq '/proc' ? PIDS_TO_COME : ());
}

sub link_entries {
  my ($original, $folder, @processes_to_come) = @_;
  symlink "$original/$_", "$folder/$_" for Tree::entries($original), @processes_to_come;
  $is_ours{$folder} = 1;
}

# The root cannot be mounted over, so a copy of it, with the same mounts, becomes the root.
sub mirror_root {
  my ($spare) = @_;
  my $copy = "$spare/root";
  my @entries = Tree::entries('/');
  mkdir $copy;
  -l "/$_" ? symlink readlink "/$_", "$copy/$_" : Root::expose("/$_", "$copy/$_") for @entries;
  chroot $copy and chdir '/' or die "cannot change the root: $!\n";
  $is_ours{''} = 1;
}

sub place {
  my ($source, $target, $spare) = @_;
  # A file under /proc belongs to one process, so it cannot simply be covered.
  return Linux::bind_mount($source, $target) if lstat $target && !-d _ && $target !~ m{^/proc/};
  Linux::mount('tmpfs', $spare, [qw(nosuid nodev)], 'size=1m,mode=755') if !%is_ours;
  my @steps = Tree::steps($target);
  my $folder = '';
  $folder .= '/' . shift @steps while @steps > 1 && -d "$folder/$steps[0]" && $folder ne '/proc' && !$is_ours{$folder . '/' . $steps[0]};
  length $folder ? mirror($folder, $spare) : mirror_root($spare) if !$is_ours{$folder};
  my $name = pop @steps;
  for my $step (@steps) {
    $folder .= "/$step";
    next if $is_ours{$folder};
    my $original = readlink $folder;
    unlink $folder;
    mkdir $folder;
    link_entries($original, $folder) if defined $original;
    $is_ours{$folder} = 1;
  }
  unlink "$folder/$name";
  Root::write_file("$folder/$name", '');
  Linux::bind_mount($source, "$folder/$name");
}

1;
