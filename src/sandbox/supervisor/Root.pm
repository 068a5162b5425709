# Builds the read-only file tree that scripts see. Only what is listed gets in.
# It goes by paths, because no script has run yet.
package Root;
use strict;
use warnings;
use Fcntl qw(S_IROTH S_IXGRP S_IXOTH S_IXUSR);
use Linux;
use Seal;
use Tree;

use constant RANDOM_BLOCKS => 32;

# Whether folders are shown with their socket files sealed, and why one could not be.
my ($is_sealing, $seal_failure);

sub seal_failure {$seal_failure}

sub write_file {
  my ($path, $bytes) = @_;
  open my $file, '>:unix', $path or die "cannot create $path: $!\n";
  print {$file} $bytes and close $file or die "cannot write $path: $!\n";
}

sub read_file {
  my ($path) = @_;
  open my $file, '<:unix', $path or die "cannot read $path: $!\n";
  my $bytes = '';
  1 while sysread $file, $bytes, -s $file, length $bytes;
  return $bytes;
}

sub make_folders {
  my ($path) = @_;
  my $made = '';
  mkdir $made .= "/$_" for Tree::steps($path);
}

sub make_parents {
  my ($path) = @_;
  make_folders($path =~ s{/[^/]*\z}{}r);
}

sub expose {
  my ($source, $target) = @_;
  make_parents($target);
  -d $source ? mkdir $target : write_file($target, '');
  if ($is_sealing && -d $source) {
    return if eval { Seal::show($source, $target); 1 };
    ($is_sealing, $seal_failure) = (0, $@);
  }
  Linux::bind_mount($source, $target);
}

# The block, and then its exclusive or with each of some rotations of itself. That looks as random as the block does.
sub stretched {
  my ($block) = @_;
  return join '', $block, map { $block ^ (substr($block, -$_) . substr $block, 0, -$_) } 1 .. RANDOM_BLOCKS - 1;
}

sub add_devices {
  my ($root, $random) = @_;
  expose("/dev/$_", "$root/dev/$_") for grep { -e "/dev/$_" } qw(null zero full tty);
  # Fixed bytes, so that a script which reads them gives the same result on every run.
  write_file("$root/dev/urandom", stretched($random));
  link "$root/dev/urandom", "$root/dev/random";
  my %links = (fd => '/proc/self/fd', stdin => 'fd/0', stdout => 'fd/1', stderr => 'fd/2');
  symlink $links{$_}, "$root/dev/$_" for keys %links;
}

sub add_file {
  my ($path, $bytes, $permissions) = @_;
  make_parents($path);
  write_file($path, $bytes);
  chmod $permissions, $path;
}

# $edits lists pairs of an offset and the bytes, in hex, to write there.
sub edited {
  my ($bytes, $edits) = @_;
  my @words = split ' ', $edits;
  while (my ($offset, $hex) = splice @words, 0, 2) { substr $bytes, $offset, length($hex) / 2, pack 'H*', $hex }
  return $bytes;
}

sub add_tools {
  my ($root, $settings) = @_;
  my ($tools, $made, $copies, $covered) = map { $settings->{$_} // [] } qw(tool made copy covered);
  add_file("$root$copies->[$_]", edited(read_file($settings->{copy_source}[$_]), $settings->{copy_edits}[$_]), oct 755) for keys @$copies;
  add_file("$root$made->[$_]", $settings->{made_bytes}[$_], oct 755) for keys @$made;
  expose($settings->{tool_source}[$_], "$root$tools->[$_]") for keys @$tools;
  Linux::bind_mount("$root$settings->{covered_by}[$_]", "$root$covered->[$_]") for keys @$covered;
  # A program that cannot be read cannot be traced or inspected either, not even by its own user.
  add_file("$root$_", read_file($settings->{launcher_source}[0]), S_IXUSR | S_IXGRP | S_IXOTH) for @{ $settings->{launcher} // [] };
}

# Root owns the password hashes and host keys, and needs no capability to read them.
sub private_files {
  my ($folder) = @_;
  my @private;
  for my $path (map {"$folder/$_"} Tree::entries($folder)) {
    my $mode = (lstat $path)[2] // next;
    push @private, !($mode & S_IROTH) ? $path : -d _ ? private_files($path) : ();
  }
  return @private;
}

sub hide {
  my ($base, @paths) = @_;
  mkdir "$base/empty-folder", 0;
  write_file("$base/empty-file", '');
  chmod 0, "$base/empty-file";
  for my $path (@paths) { Linux::bind_mount(-d $path ? "$base/empty-folder" : "$base/empty-file", $path) if -e $path }
}

sub build {
  my ($base, $root, $settings) = @_;
  my $scratch = $settings->{scratch}[0];
  make_folders("$root/$_") for qw(proc sys tmp run var mnt opt), $scratch;
  Linux::bind_mount($root, $root);
  Seal::prepare("$base/seal") if $is_sealing = $settings->{has_tests};
  for my $path (@{ $settings->{system} }) {
    -l $path && $path !~ m{./} ? symlink readlink $path, "$root$path" : -e $path && expose($path, "$root$path");
  }
  add_tools($root, $settings);
  $is_sealing = 0;
  add_devices($root, $settings->{random}[0]);
  mkdir "$root/dev/pts" and symlink 'pts/ptmx', "$root/dev/ptmx" if $settings->{has_tests};
  symlink "$scratch/shm", "$root/dev/shm";
  symlink "$scratch/var-tmp", "$root/var/tmp";
  my @private = $settings->{uid}[0] == 0 ? map { private_files("$root$_") } qw(/etc /usr/etc /usr/local/etc) : ();
  hide($base, @private, map {"$root$_"} @{ $settings->{hidden} // [] });
  Linux::mount('proc', "$root/proc", [qw(nosuid nodev noexec)]);
  # Containers that mask parts of /sys forbid a new one. Scripts then see it empty.
  eval { Linux::mount('sysfs', "$root/sys", [qw(ro nosuid nodev noexec)]) };
  Linux::make_read_only($root);
}

1;
