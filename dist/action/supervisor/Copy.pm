# "sandbox: none": a throwaway copy of the repository, and nothing that needs Linux.
package Copy;
use strict;
use warnings;
use Channel;
use Clock;
use Fork;
use POSIX ();
use Scratch;
use Supply;
use Tree;
use Written;

use constant BLOCK_BYTES => 512;

my ($settings, $parent, $name, $supervisor, $is_mounted, %pristine, %changed_at);

sub owner         {undef}
sub now           { (POSIX::times())[0] / POSIX::sysconf(POSIX::_SC_CLK_TCK()) }
sub starter_for   {'Fork'}
sub tidy          { Scratch::backdate() }
sub end_leftovers { }
sub limit_hit     { disk_limit_hit() }
sub started       {0}
sub flaw          {undef}

# A process that has left its parent is lost from sight.
sub sees_all_processes {0}

sub processes {
  my (undef, $job) = @_;
  return Clock::family_of($job->{pid});
}

# Of the entry last lstat'ed. The copy keeps its old modification times, so that a write changes the state.
sub entry_state { join ' ', -d _ ? (stat _)[2] : (stat _)[1, 2, 7, 9] }

# Visits the copy's own folder too.
sub walk_copy {
  my ($visit) = @_;
  Tree::go_to(Scratch::top()) and lstat 'repo' or return;
  $visit->('repo', 'repo');
  Tree::walk($_, 'repo', $visit) for Tree::step_into('repo') || ();
}

sub start {
  (undef, $settings) = @_;
  (my $folder, $name) = $settings->{scratch}[0] =~ m{\A(.*)/(.*)\z}s;
  ($parent, $supervisor) = (Tree::hold($folder), $$);
  umask oct 22;
  renew();
}

sub remove_all { Tree::go_to($parent) and Tree::remove($name) }

END { remove_all() if $supervisor && $$ == $supervisor }

sub renew {
  remove_all();
  Tree::go_to($parent) and mkdir $name and Tree::step_into($name) or die "cannot create $name: $!\n";
  system('cp', '-pRP', $settings->{repository}[0], 'repo') == 0 or die "cannot copy the repository\n";
  Scratch::create('.', undef, sub { });
  ($is_mounted, %pristine, %changed_at) = ();
  walk_copy(sub {
    my (undef, $path) = @_;
    ($pristine{$path}, $changed_at{$path}) = (entry_state(), (stat _)[10]);
  });
}

# Only files of the copy can be replaced here; the checker asks for no other mount.
sub replace {
  my ($request, $source, $target) = @_;
  my ($file) = grep { "$settings->{scratch}[0]/$request->{file}[$_]" eq $source } keys @{ $request->{file} };
  my @steps = Tree::steps(substr $target, length $settings->{scratch}[0]);
  my $last = pop @steps;
  die "cannot replace $target\n" if !defined $file || !Tree::descend(Scratch::top(), @steps);
  $is_mounted = 1;
  Tree::remove($last);
  Tree::create_file($last, $request->{bytes}[$file], $request->{permissions}[$file]);
}

sub supply {
  my (undef, $request) = @_;
  Supply::lend($request, $_, $parent) for qw(input given);
  replace($request, $request->{mount}[$_], $request->{mount_target}[$_]) for keys @{ $request->{mount} // [] };
}

sub enter {
  my (undef, $request) = @_;
  my @steps = @{ $request->{folder} // [] };
  Tree::descend(Scratch::top(), 'repo', @steps) or die 'cannot enter the folder ' . join('/', @steps) . ": $!\n";
}

sub report_changes {
  my ($changed, %unseen) = ($is_mounted, %pristine);
  walk_copy(sub {
    my ($entry, $path) = @_;
    # This is the one time that a script cannot put back.
    $changed = 1 if !-d _ && (stat _)[10] != ($changed_at{$path} // 0);
    return if (delete $unseen{$path} // '') eq entry_state();
    $changed = 1;
    Written::send_entry($entry, $path) if $path ne 'repo';
  });
  Channel::put('written', "other $_") for sort keys %unseen;
  return $changed || %unseen ? 1 : 0;
}

sub disk_limit_hit {
  my ($bytes, $files) = (0, 0);
  my $count = sub {
    my (undef, $path) = @_;
    return if exists $pristine{ substr $path, 1 };
    $bytes += BLOCK_BYTES * (stat _)[12];
    $files++;
  };
  Tree::go_to(Scratch::top()) and Tree::walk(Scratch::top(), '', $count);
  return $bytes > $settings->{disk_limit}[0] || $files > $settings->{file_limit}[0] ? 'disk' : undef;
}

1;
