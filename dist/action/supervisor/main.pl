#!/usr/bin/perl
# One worker: takes run requests on stdin, one at a time, and answers on stdout (see ../protocol.ts).
# Perl, because Node can neither make system calls nor fork cheaply, and Debian, Ubuntu and macOS
# all ship it. It needs no module beyond Debian's perl-base.
use strict;
use warnings;

BEGIN { unshift @INC, __FILE__ =~ s{/[^/]*\z}{}r }
use Channel;
use Process;
use Scratch;
use Supply;
use Tree;
use Written;

# Node passes on whatever it inherited itself, and an open folder or socket would be a way out.
sub close_inherited_descriptors {
  for my $number (grep { $_ > fileno STDERR } Tree::entries('/dev/fd')) {
    open my $handle, '<&=', $number or next;
    close $handle;
  }
}

sub load_view {
  my ($mode) = @_;
  if ($mode eq 'none') {
    require Copy;
    return 'Copy';
  }
  require Namespace;
  return 'Namespace';
}

sub serve {
  close_inherited_descriptors();
  # The checker may still be planning, so this is a good time to load what it will most likely ask for.
  require Namespace if $^O eq 'linux';
  my $settings = Channel::receive();
  my $view = load_view($settings->{mode}[0]);
  $view->start($settings);
  Channel::finish('ready', $view->flaw);
  while (1) {
    my $request = Channel::receive();
    $view->supply($request);
    my @outcome = Process::run($view, $request);
    Written::mute($request->{is_test});
    my ($input_read, $input_changed) = Supply::take_back();
    my @changes = ($input_changed, Scratch::collect(), $view->report_changes);
    Channel::finish('done', join ' ', @outcome, $input_read);
    undef $request;
    (grep {$_} @changes) ? $view->renew : $view->tidy;
  }
}

Channel::finish('failed', $@) if !eval { serve() };
exit 1;
