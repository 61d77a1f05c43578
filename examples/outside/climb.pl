#!/usr/bin/env perl
# An outside solver: it moves a random job to a random place, and keeps the move unless it is worse.
# Usage: climb.pl INSTANCE SEED MILLISECONDS
use strict;
use warnings;

my ($path, $seed, $milliseconds) = @ARGV;
srand $seed;
$| = 1;    # flush every line: what waits in a buffer does not count

# The file is `n m`, then for each job m pairs of `machine time`.
open my $file, '<', $path or die "$path: $!\n";
my ($jobs, $machines, @pairs) = map { split ' ' } <$file>;
sub duration { my ($job, $machine) = @_; return $pairs[2 * (($job - 1) * $machines + $machine) + 1] }

# Each machine starts as soon after the one before it as lets it work without a pause.
sub makespan {
    my $makespan = 0;
    for my $machine (1 .. $machines - 1) {
        my ($lead, $delay) = (0, 0);
        for my $job (@_) {
            $lead += duration($job, $machine - 1);
            $delay = $lead if $lead > $delay;
            $lead -= duration($job, $machine);
        }
        $makespan += $delay;
    }
    $makespan += duration($_, $machines - 1) for @_;
    return $makespan;
}

sub cpu_milliseconds { my ($user, $system) = times; return 1000 * ($user + $system) }

my @sequence = (1 .. $jobs);
my $best     = makespan(@sequence);
print "@sequence\n";
while (cpu_milliseconds() < $milliseconds) {
    my @moved = @sequence;
    my $job   = splice @moved, int rand $jobs, 1;
    splice @moved, int rand $jobs, 0, $job;
    my $makespan = makespan(@moved);
    next if $makespan > $best;
    print "# makespan $makespan\n@moved\n" if $makespan < $best;    # nifs ignores the first line
    ($best, @sequence) = ($makespan, @moved);
}
