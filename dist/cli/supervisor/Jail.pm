# The supervisor's own root. Nothing of the machine is writable in it, so no path, whatever links it has, leads to a
# file that could be harmed. Scripts get ROOT, and see none of the rest.
package Jail;
use strict;
use warnings;
use Linux;
use Root;
use Tree;

use constant {
  ROOT     => '/root',
  CHECKOUT => '/checkout',    # Read-only.
  MASKS    => '/masks',       # A layer over the checkout, which replaces or hides files that may hold credentials.
  GIVEN    => '/given',       # Stand-ins and traced copies.
  SHOWN    => '/shown',       # GIVEN again, read-only.
  LAYERS   => '/layers',      # All that a script can write to.
};

sub write_masks {
  my ($masks, $settings, $owner) = @_;
  for my $index (keys @{ $settings->{mask} // [] }) {
    Root::add_file("$masks/$settings->{mask}[$index]", map { $settings->{$_}[$index] } qw(mask_bytes mask_permissions));
  }
  for my $path (map {"$masks/$_"} @{ $settings->{absent} // [] }) {
    Root::make_parents($path);
    Linux::make_whiteout($path) if !-e $path;
  }
  return if !$owner;
  my $folder = Tree::hold($masks);
  Tree::go_to($folder) and Tree::walk($folder, '', sub { chown @$owner, shift });
}

sub show_read_only {
  my ($source, $target) = @_;
  Linux::bind_mount($source, $target);
  Linux::make_read_only($target);
}

# Returns the counter of process ids, if it can be written: the one thing in /proc that stays so.
sub mount_proc {
  my ($target) = @_;
  Linux::mount('proc', $target, [qw(nosuid nodev noexec)]);
  my $is_open = open my $last_pid, '+<:unix', "$target/sys/kernel/ns_last_pid";
  Linux::unmount($target);
  Linux::mount('proc', $target, [qw(nosuid nodev noexec)]);
  Linux::make_read_only($target);
  return $is_open ? $last_pid : undef;
}

# Builds it and moves in. Returns the counter of process ids.
sub enter {
  my ($settings, $owner) = @_;
  my $base = $settings->{base}[0];
  Linux::mount('tmpfs', $base, [qw(nosuid nodev)], 'mode=755');
  mkdir "$base$_" for ROOT, CHECKOUT, MASKS, GIVEN, SHOWN, LAYERS, '/proc';
  Root::build($base, $base . ROOT, $settings);
  write_masks($base . MASKS, $settings, $owner);
  show_read_only($settings->{repository}[0], $base . CHECKOUT);
  show_read_only($base . GIVEN, $base . SHOWN);
  my $last_pid = mount_proc("$base/proc");
  chroot $base and chdir '/' or die "cannot change the root: $!\n";
  return $last_pid;
}

1;
