# The throwaway folders that a script can write to, and what it leaves in them.
package Scratch;
use strict;
use warnings;
use Channel;
use Tree;
use Written;

use constant FOLDERS => qw(tmp home var-tmp shm trace);

my ($top, $listing, $attributes_of, %held, %as_new);

# The folder that holds the others.
sub top {$top}

# All that a later run could notice of a folder, apart from its entries and dates.
sub state_of {
  my ($name, $handle) = @_;
  my @facts = (lstat $name)[1, 2, 4, 5] or return '';
  return join ' ', @facts, $attributes_of->($handle);
}

# Takes a folder that no script has seen. $attributes->(handle) names a folder's extended attributes.
sub create {
  my ($path, $owner, $attributes) = @_;
  ($top, $attributes_of) = (Tree::hold($path), $attributes);
  Tree::go_to($top) or die "cannot enter $path: $!\n";
  mkdir $_ or die "cannot create $_: $!\n" for FOLDERS;
  chown @$owner, FOLDERS if $owner;
  %held = ('.' => $top, map { $_ => Tree::hold($_) } FOLDERS);
  %as_new = map { $_ => state_of($_, $held{$_}) } keys %held;
  $listing = join '/', Tree::listed($top);
  backdate();
}

sub backdate { utime Tree::EPOCH, Tree::EPOCH, values %held }

# Whether the tap of each of these sites has recorded the end of its command.
sub has_traced {
  my @sites = @_;
  my %ended = map { /-(\w+)\.\d+\.status\z/ ? ($1 => 1) : () } Tree::listed($held{trace});
  return !grep { !$ended{$_} } @sites;
}

# Sends and removes the plain files of the trace folder.
sub take_trace {
  my @names = Tree::listed($held{trace}) or return;
  Tree::go_to($held{trace}) or return;
  for my $name (@names) {
    my $file = Tree::open_file($name) or next;
    Channel::put('trace', $name);
    Written::send_contents($file);
    unlink $name;
  }
}

# Reports what the run wrote, and returns whether anything is left of it. Folders are listed: a date can be put back.
sub collect {
  take_trace();
  Tree::go_to($top) or return 1;
  my $changed = state_of('.', $top) ne $as_new{'.'} || join('/', Tree::listed($top)) ne $listing;
  for my $name (FOLDERS) {
    next if state_of($name, $held{$name}) eq $as_new{$name} && !Tree::listed($held{$name});
    $changed = 1;
    my $folder = Tree::step_into($name) or next;
    Tree::walk($folder, $name, \&Written::send_entry);
    Tree::go_to($top) or last;
  }
  return $changed;
}

1;
