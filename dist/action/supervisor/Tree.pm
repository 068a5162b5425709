# The only way to a place that a script could have touched. It starts at a folder that is held open, and goes one
# name at a time, with the working folder as its cursor. No step follows a link or waits on a pipe.
package Tree;
use strict;
use warnings;
use Fcntl qw(O_CREAT O_DIRECTORY O_EXCL O_NOFOLLOW O_NONBLOCK O_RDONLY O_WRONLY S_IRWXU);

use constant LONGEST_PATH => 4096;
# Supplied files and new folders are dated long ago, so that a read or a write shows.
use constant EPOCH => 1_000_000_000;

sub plain {
  my ($name) = @_;
  die "not a plain file name: $name\n" if $name =~ m{/|\A\.\.\z};
  return $name;
}

sub entries {
  my ($path) = @_;
  opendir my $listing, $path or return;
  return listed($listing);
}

sub listed {
  my ($listing) = @_;
  rewinddir $listing;
  my @names = sort grep { $_ ne '.' && $_ ne '..' } readdir $listing;
  return @names;
}

# Opens a folder that no script has seen yet. The handle stays with it, whatever becomes of its name.
sub hold {
  my ($path) = @_;
  opendir my $folder, $path or die "cannot open $path: $!\n";
  return $folder;
}

# Each of these three is false if it could not get there.
sub go_to {
  my ($folder) = @_;
  return chdir $folder;
}

sub step_into {
  my ($name) = @_;
  sysopen my $folder, plain($name), O_RDONLY | O_DIRECTORY | O_NOFOLLOW or return;
  return chdir($folder) && $folder;
}

sub descend {
  my ($folder, @names) = @_;
  go_to($folder) or return;
  for my $name (@names) { step_into($name) or return }
  return 1;
}

sub steps {
  my ($path) = @_;
  return grep {length} split m{/}, $path;
}

sub open_file {
  my ($name) = @_;
  sysopen my $file, plain($name), O_RDONLY | O_NOFOLLOW | O_NONBLOCK or return;
  return -f $file ? $file : ();
}

# Fails on a name that is taken, even by a link.
sub create_file {
  my ($name, $bytes, $permissions, $owner) = @_;
  sysopen my $file, plain($name), O_WRONLY | O_CREAT | O_EXCL, $permissions or die "cannot create $name: $!\n";
  for (my $done = 0; $done < length $bytes;) {
    $done += syswrite($file, $bytes, length $bytes, $done) // die "cannot write $name: $!\n";
  }
  chown @$owner, $file if $owner;
  utime EPOCH, EPOCH, $file;
}

# Calls $visit->(name, path) on everything in a folder that was just stepped into, each entry just lstat'ed.
sub walk {
  my ($folder, $label, $visit) = @_;
  no warnings 'recursion';
  for my $name (entries('.')) {
    lstat $name or next;
    my ($path, $is_folder) = ("$label/$name", -d _);
    $visit->($name, $path);
    next if !$is_folder || length $path > LONGEST_PATH;
    my $inner = step_into($name) or next;
    walk($inner, $path, $visit);
    go_to($folder) or return;
  }
}

# Removes an entry of the working folder, however deep it is and whatever its permissions.
sub remove {
  my ($name) = @_;
  no warnings 'recursion';
  lstat plain($name) or return;
  return unlink $name if !-d _;
  my $permissions = (lstat _)[2];
  my $here = join ' ', (stat '.')[0, 1];
  # A locked folder cannot be opened, so this one call goes by name.
  chmod S_IRWXU, $name if ($permissions & S_IRWXU) != S_IRWXU;
  step_into($name) or return;
  remove($_) for entries('.');
  # A handle for each level could run out.
  die "$name was moved while it was being removed\n" if !chdir '..' || $here ne join ' ', (stat '.')[0, 1];
  return rmdir $name;
}

1;
