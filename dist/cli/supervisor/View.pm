# The writable part of the sandbox: the scratch folders, and an overlay on the checkout. It lives in the jail.
package View;
use strict;
use warnings;
use Jail;
use Linux;
use Scratch;
use Supply;
use Tree;
use Written;

# The hard size is above the limit, so that a poll sees the excess before a write fails.
use constant HEADROOM => 1.5;
use constant COVERS => Jail::LAYERS . '/covers';

my ($settings, $owner, $scratch, $given, $layers, $covers, $upper, $upper_as_new, $repository, @covered);

sub mount_overlay {
  my ($lower, $folder, $target) = @_;
  mkdir "$folder/$_" for qw(upper work);
  chown @$owner, "$folder/upper" if $owner;
  my $options = "lowerdir=$lower,upperdir=$folder/upper,workdir=$folder/work" . ($owner ? '' : ',userxattr');
  Linux::mount('overlay', $target, [qw(nosuid nodev)], $options);
}

# Before Linux 6.6, tmpfs has no user extended attributes. The overlay mounts all the same, and fails only here.
sub require_removable_folders {
  my $trial = Jail::LAYERS;
  Linux::mount('tmpfs', $trial, [qw(nosuid nodev)]);
  mkdir "$trial/$_" for qw(lower lower/folder lower/folder/inner view);
  mount_overlay("$trial/lower", $trial, "$trial/view");
  my $folder = "$trial/view/folder";
  rmdir "$folder/inner" and rmdir $folder and mkdir $folder or die "this kernel's overlay cannot remove a folder: $!\n";
  Linux::unmount($trial);
}

sub upper_state { join ' ', (stat $upper)[2, 4, 5], Linux::attributes_of($upper) }

# Paths are safe here: each is in a file system that was mounted a moment ago.
sub mount_all {
  my $size = sprintf 'size=%d,nr_inodes=%d,mode=755', map { $settings->{$_}[0] * HEADROOM } qw(disk_limit file_limit);
  my $top = Jail::LAYERS;
  Linux::mount('tmpfs', $top, [qw(nosuid nodev strictatime)], $size);
  mkdir "$top/$_" for qw(covers scratch scratch/repo scratch/given);
  Scratch::create("$top/scratch", $owner, \&Linux::attributes_of);
  Linux::bind_mount("$top/scratch", $scratch);
  mount_overlay(Jail::MASKS . ':' . Jail::CHECKOUT, $top, "$scratch/repo");
  Linux::bind_mount(Jail::SHOWN, "$scratch/given");
  Linux::bind_mount("$scratch/tmp", Jail::ROOT . '/tmp');
  ($layers, $covers, $upper, $repository) = map { Tree::hold($_) } $top, COVERS, "$top/upper", "$scratch/repo";
  $upper_as_new = upper_state();
}

sub start {
  ($settings, $owner) = @_;
  $scratch = Jail::ROOT . $settings->{scratch}[0];
  $given = Tree::hold(Jail::GIVEN);
  require_removable_folders() if $settings->{needs_removable_folders};
  mount_all();
}

sub supply {
  my ($request) = @_;
  Supply::fill($given, $owner, Supply::files_for($request, 'given'));
  Supply::lend($request, 'input', $layers, $owner);
  my $steps = $request->{folder} or return;
  Tree::descend($repository, @$steps) or die 'cannot enter the folder ' . join('/', @$steps) . ": $!\n";
}

# Goes to the folder of a plain file of the repository, and returns the file's name.
sub go_to_file {
  my ($path) = @_;
  my $prefix = "$settings->{scratch}[0]/repo/";
  return if index($path, $prefix) != 0;
  my @steps = Tree::steps(substr $path, length $prefix);
  return if !@steps || grep { $_ eq '..' } @steps;
  my $name = pop @steps;
  return Tree::descend($repository, @steps) && lstat $name && -f _ ? $name : ();
}

# A script may well chmod itself, so what covers a file is a new copy, in a folder that no script sees.
sub cover_file {
  my ($target, $file) = @_;
  my (undef, $bytes, $permissions) = @$file;
  my $copy = @covered;
  Supply::fill($covers, $owner, [$copy, $bytes, $permissions]);
  Linux::bind_mount(COVERS . "/$copy", go_to_file($target));
  push @covered, $target;
}

# Makes the mounts of a given file over a file of the repository, and leaves only the others in the request.
sub cover {
  my ($request) = @_;
  my ($sources, $targets) = delete @$request{qw(mount mount_target)};
  return if !$targets;
  my %files = map { ("$settings->{scratch}[0]/given/$_->[0]" => $_) } Supply::files_for($request, 'given');
  for my $index (keys @$targets) {
    my ($source, $target) = ($sources->[$index], $targets->[$index]);
    if ($files{$source} && defined go_to_file($target)) {
      cover_file($target, $files{$source});
    } else {
      push @{ $request->{mount} }, $source;
      push @{ $request->{mount_target} }, $target;
    }
  }
}

sub report_changes {
  return 0 if upper_state() eq $upper_as_new && !Tree::listed($upper);
  Tree::go_to($upper) and Tree::walk($upper, 'repo', \&Written::send_entry);
  return 1;
}

sub clear {
  my ($folder) = @_;
  my @names = Tree::listed($folder) or return;
  Tree::go_to($folder) or die "cannot remove the given files: $!\n";
  Tree::remove($_) for @names;
}

# After a run that left nothing.
sub tidy {
  Linux::unmount(go_to_file($_) // die "cannot uncover $_\n") for splice @covered;
  clear($_) for $given, $covers;
  Scratch::backdate();
}

sub renew {
  @covered = ();
  Linux::unmount($_) for Jail::ROOT . '/tmp', $scratch, Jail::LAYERS;
  clear($given);
  mount_all();
}

1;
