# The throwaway folders around a run: what is put there before it, and what it leaves.
# A script may have put links or pipes anywhere, so nothing here follows a link or opens a non-file.
package Files;
use strict;

my @WRITABLE = qw(tmp home var-tmp shm);
my @SUPPLIED = qw(input given trace);
# Supplied files are dated long ago, so that a read shows in the access time and a write in the other.
my $EPOCH = 1_000_000_000;
my (%supplied, @touched);

sub entries {
  opendir my $folder, $_[0] or return;
  return sort grep { $_ ne '.' && $_ ne '..' } readdir $folder;
}

sub write_file {
  my ($path, $bytes) = @_;
  open my $file, '>:unix', $path or die "cannot create $path: $!\n";
  print {$file} $bytes and close $file or die "cannot write $path: $!\n";
}

# The repository's folder must be there already.
sub create_folders {
  my ($root, $owner) = @_;
  my @folders = map {"$root/$_"} @WRITABLE, @SUPPLIED;
  mkdir $_, 0755 or die "cannot create $_: $!\n" for @folders;
  chown @$owner, @folders if $owner;
  (%supplied, @touched) = ();
  utime $EPOCH, $EPOCH, $root, @folders;
}

sub supply {
  my ($root, $owner, $request) = @_;
  for my $index (keys @{ $request->{file} // [] }) {
    my $path = "$root/$request->{file}[$index]";
    write_file($path, $request->{bytes}[$index]);
    chmod $request->{permissions}[$index], $path;
    chown @$owner, $path if $owner;
    utime $EPOCH, $EPOCH, $path;
    $supplied{$path} = 1;
  }
}

# After a run that left nothing of its own.
sub restore {
  unlink keys %supplied;
  %supplied = ();
  utime $EPOCH, $EPOCH, splice @touched;
}

sub send_contents {
  open my $file, '<:unix', $_[0] or return;
  while (sysread $file, my $chunk, 65536) { Channel::put('data', $chunk) }
}

# Reports one entry, which the caller has just lstat'ed.
sub send_entry {
  my ($path, $name) = @_;
  my $kind = -l _ ? 'link' : -d _ ? 'folder' : -f _ ? 'file' : 'other';
  my $is_sparse = -s _ > 2**28;
  Channel::put('written', "$kind $name");
  Channel::put('data', readlink $path) if $kind eq 'link';
  $is_sparse ? Channel::put('data', -s _) : send_contents($path) if $kind eq 'file';
}

# Calls $visit->(path, name) on everything below a folder, each just lstat'ed.
sub walk {
  my ($folder, $label, $visit) = @_;
  for my $entry (entries($folder)) {
    my ($path, $name) = ("$folder/$entry", "$label/$entry");
    lstat $path or next;
    my $is_folder = -d _;
    $visit->($path, $name);
    walk($path, $name, $visit) if $is_folder;
  }
}

# Whether a folder is as restore left it. Any entry made or removed would have changed its date.
sub is_untouched {
  my ($mode, $modified) = (lstat $_[0])[2, 9];
  return defined $mode && $mode == 040755 && $modified == $EPOCH;
}

sub has_usual_mode { ((lstat $_[0])[2] // 0) == 040755 }

# Reports what the run wrote. Returns whether it read its input file, and whether it left anything.
sub collect {
  my ($root, $request) = @_;
  my $input_read = $request->{file} && ((lstat "$root/input/fixture")[8] // 0) != $EPOCH ? 1 : 0;
  my $changed = !is_untouched($root);
  for my $label (@WRITABLE, @SUPPLIED) {
    next if is_untouched("$root/$label");
    push @touched, "$root/$label";
    $changed = 1 if !has_usual_mode("$root/$label");
    next if !-d _;
    walk("$root/$label", $label, sub {
      my ($path, $name) = @_;
      return if $supplied{$path} && -f _ && (stat _)[9] == $EPOCH;
      if ($label eq 'trace' && -f _) {
        Channel::put('trace', $name =~ s{^trace/}{}r);
        send_contents($path) if -s _;
        $supplied{$path} = 1;
      } else {
        send_entry($path, $name);
        $changed = 1;
      }
    });
  }
  return ($input_read, $changed);
}

1;
