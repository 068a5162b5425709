# One worker: takes run requests on stdin, one at a time, and answers on stdout (see ../protocol.ts).
# Perl, because Node can neither make system calls nor fork cheaply, and Debian, Ubuntu and macOS
# all ship it. It needs no module beyond Debian's perl-base.
use strict;

BEGIN { unshift @INC, __FILE__ =~ s{/[^/]*\z}{}r }
require 'channel.pl';
require 'files.pl';
require 'fork.pl';
require 'process.pl';

# Node passes on whatever it inherited itself, and an open folder or socket would be a way out.
sub close_inherited_descriptors {
  for my $number (grep { $_ > 2 } Files::entries('/dev/fd')) {
    open my $handle, '<&=', $number or next;
    close $handle;
  }
}

sub serve {
  close_inherited_descriptors();
  my $settings = Channel::receive();
  my $view = $settings->{mode}[0] eq 'none' ? 'Copy' : 'Namespace';
  require(lc($view) . '.pl');
  my $root = $view->start($settings);
  Channel::finish('ready');
  while (1) {
    my $request = Channel::receive();
    Files::supply($root, $view->owner, $request);
    my @outcome = Process::run($view, $request);
    my ($input_read, $changed) = Files::collect($root, $request);
    $changed = 1 if $view->report_changes;
    Channel::finish('done', join ' ', @outcome, $input_read);
    undef $request;
    if ($changed) {
      $view->reset;
    } else {
      $view->uncover;
      Files::restore();
    }
  }
}

eval { serve() };
Channel::finish('failed', $@);
exit 1;
