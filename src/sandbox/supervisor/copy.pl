# "sandbox: none": a throwaway copy of the repository, and nothing that needs Linux.
package Copy;
use strict;
use File::Path ();
use POSIX ();

my ($settings, $root, %pristine);

sub owner         {undef}
sub now           { (POSIX::times())[0] / POSIX::sysconf(POSIX::_SC_CLK_TCK()) }
sub starter_for   {'Fork'}
sub uncover       { }
sub end_leftovers { }
sub limit_hit     { disk_limit_hit() }

# The copy keeps its old modification times, so that any write changes the state.
sub entry_state { join ' ', -d _ ? (stat _)[2] : (stat _)[1, 2, 7, 9] }

sub start {
  (undef, $settings) = @_;
  $root = $settings->{scratch}[0];
  umask 022;
  Copy->reset;
  return $root;
}

sub reset {
  File::Path::remove_tree($root);
  mkdir $root or die "cannot create $root: $!\n";
  system('cp', '-pRP', $settings->{repository}[0], "$root/repo") == 0 or die "cannot copy the repository\n";
  Files::create_folders($root);
  %pristine = ();
  Files::walk("$root/repo", 'repo', sub { $pristine{ $_[1] } = entry_state() });
}

sub report_changes {
  my %unseen = %pristine;
  my $changed = !Files::has_usual_mode("$root/repo");
  Files::walk("$root/repo", 'repo', sub {
    return if (delete $unseen{ $_[1] } // '') eq entry_state();
    $changed = 1;
    Files::send_entry(@_);
  });
  Channel::put('written', "other $_") for sort keys %unseen;
  return $changed || %unseen;
}

sub disk_limit_hit {
  my ($bytes, $files) = (0, 0);
  Files::walk($root, '', sub {
    return if exists $pristine{ substr $_[1], 1 };
    $bytes += 512 * (stat _)[12];
    $files++;
  });
  return $bytes > $settings->{disk_limit}[0] || $files > $settings->{file_limit}[0] ? 'disk' : undef;
}

# Only files of the copy can be replaced here; the checker asks for no other graft.
sub enter {
  my (undef, $request) = @_;
  for my $index (keys @{ $request->{graft} // [] }) {
    rename $request->{graft}[$index], $request->{graft_target}[$index] or die "cannot replace a file of the copy: $!\n";
  }
  chdir "$root/repo" or die "cannot enter the copy: $!\n";
}

1;
