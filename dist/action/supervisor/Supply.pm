# The files that a run is given. They are written only where no script can write, or has ever been.
package Supply;
use strict;
use warnings;
use Scratch;
use Tree;
use Written;

# By the name of each folder that this run was lent, the paths of its files.
my %lent;

# The files of a request that belong in one folder, as [path in it, bytes, permissions].
sub files_for {
  my ($request, $folder) = @_;
  my $paths = $request->{file} // [];
  return map { [substr($paths->[$_], length "$folder/"), $request->{bytes}[$_], $request->{permissions}[$_]] }
    grep { index($paths->[$_], "$folder/") == 0 } keys @$paths;
}

sub fill {
  my ($folder, $owner, @files) = @_;
  for my $file (@files) {
    my ($path, $bytes, $permissions) = @$file;
    my @steps = Tree::steps($path);
    my $name = pop @steps;
    Tree::go_to($folder) or die "cannot supply $path: $!\n";
    for my $step (@steps) {
      mkdir Tree::plain($step);
      Tree::step_into($step) or die "cannot supply $path: $!\n";
    }
    Tree::create_file($name, $bytes, $permissions, $owner);
  }
}

# Lends a run a folder that it may change, as a script does that edits its argument in place. The folder is new, and
# is filled beside the scratch folder, out of the scripts' sight, before it is moved in. No other run gets it.
sub lend {
  my ($request, $name, $stage, $owner) = @_;
  my @files = files_for($request, $name) or return;
  my $staged = "staged-$$";
  Tree::go_to($stage) and mkdir $staged or die "cannot supply the $name files: $!\n";
  my $folder = Tree::step_into($staged) or die "cannot supply the $name files: $!\n";
  chown @$owner, $folder if $owner;
  fill($folder, $owner, @files);
  Tree::go_to(Scratch::top()) and rename "../$staged", $name or die "cannot supply the $name files: $!\n";
  $lent{$name} = { map { ("$name/$_->[0]" => 1) } @files };
}

# Reports what the run changed in those folders, and removes them.
# Returns whether it read its input file, and whether anything is left. The dates decide only what is reported.
sub take_back {
  my ($input_read, $is_left) = ($lent{input} ? 1 : 0, 0);
  for my $name (sort keys %lent) {
    my $own = delete $lent{$name};
    my $folder = Tree::go_to(Scratch::top()) && Tree::step_into($name);
    my $visit = sub {
      my ($entry, $path) = @_;
      my ($read, $modified) = (lstat _)[8, 9];
      $input_read = 0 if $path eq 'input/fixture' && $read == Tree::EPOCH;
      return if -d _ && grep { index($_, "$path/") == 0 } keys %$own;
      Written::send_entry($entry, $path) if !($own->{$path} && -f _ && $modified == Tree::EPOCH);
    };
    Tree::walk($folder, $name, $visit) if $folder;
    $is_left = 1 if !(Tree::go_to(Scratch::top()) && Tree::remove($name));
  }
  return ($input_read, $is_left);
}

1;
