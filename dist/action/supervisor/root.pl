# Builds the read-only file tree that scripts see. Only what is listed gets in.
package Root;
use strict;

sub make_folders {
  my $path = '';
  mkdir $path .= "/$_", 0755 for grep {length} split m{/}, $_[0];
}

sub expose {
  my ($source, $target) = @_;
  make_folders($target =~ s{/[^/]*\z}{}r);
  -d $source ? mkdir $target : Files::write_file($target, '');
  Linux::bind_mount($source, $target);
}

sub add_devices {
  my ($root, $random) = @_;
  expose("/dev/$_", "$root/dev/$_") for grep { -e "/dev/$_" } qw(null zero full tty);
  # Fixed bytes, so that a script which reads them gives the same result on every run.
  Files::write_file("$root/dev/urandom", $random);
  link "$root/dev/urandom", "$root/dev/random";
  my %links = (fd => '/proc/self/fd', stdin => 'fd/0', stdout => 'fd/1', stderr => 'fd/2');
  symlink $links{$_}, "$root/dev/$_" for keys %links;
}

# A program that cannot be read cannot be traced or inspected either, not even by its own user.
sub add_launcher {
  my ($path, $bytes) = @_;
  make_folders($path =~ s{/[^/]*\z}{}r);
  Files::write_file($path, $bytes);
  chmod 0111, $path;
}

# Root owns the password hashes and host keys, and needs no capability to read them.
sub private_files {
  my ($folder) = @_;
  return map {
    my $mode = (lstat "$folder/$_")[2] // 0777;
    !($mode & 4) ? "$folder/$_" : -d _ ? private_files("$folder/$_") : ();
  } Files::entries($folder);
}

sub hide {
  my ($base, @paths) = @_;
  mkdir "$base/empty-folder", 0;
  Files::write_file("$base/empty-file", '');
  chmod 0, "$base/empty-file";
  for my $path (@paths) { Linux::bind_mount(-d $path ? "$base/empty-folder" : "$base/empty-file", $path) if -e $path }
}

sub build {
  my ($base, $settings) = @_;
  my ($root, $scratch) = ("$base/root", $settings->{scratch}[0]);
  make_folders("$root/$_") for qw(proc sys tmp run var mnt opt), $scratch;
  Linux::bind_mount($root, $root);
  for my $path (@{ $settings->{system} }) {
    -l $path && $path !~ m{./} ? symlink readlink $path, "$root$path" : -e $path && expose($path, "$root$path");
  }
  expose($settings->{tool_source}[$_], "$root$settings->{tool}[$_]") for keys @{ $settings->{tool} };
  add_launcher("$root$settings->{launcher}[0]", $settings->{launcher_bytes}[0]) if $settings->{launcher};
  add_devices($root, $settings->{random}[0]);
  symlink "$scratch/shm", "$root/dev/shm";
  symlink "$scratch/var-tmp", "$root/var/tmp";
  my @private = $settings->{uid}[0] == 0 ? map { private_files("$root$_") } qw(/etc /usr/etc /usr/local/etc) : ();
  hide($base, @private, map {"$root$_"} @{ $settings->{hidden} // [] });
  Linux::mount('proc', "$root/proc", [qw(nosuid nodev noexec)]);
  # Containers that mask parts of /sys forbid a new one. Scripts then see it empty.
  eval { Linux::mount('sysfs', "$root/sys", [qw(ro nosuid nodev noexec)]) };
  Linux::make_read_only($root);
  return $root;
}

1;
