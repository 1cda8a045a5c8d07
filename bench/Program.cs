using System.CommandLine;
using LiveScales.Bench.Clients;
using LiveScales.Bench.Growth;
using LiveScales.Bench.ModalColour;
using LiveScales.Bench.Patterns;
using LiveScales.Bench.Scales;
using LiveScales.Bench.Voices;

var otherBuild = new Argument<FileInfo>("executable") { Description = "Another build of livescales." };
var release = new Command("release", "The voices beside another build's.")
{
    otherBuild.AcceptExistingOnly(),
};
release.SetAction(parsed => ReleaseBenchmark.Run(parsed.GetRequiredValue(otherBuild).FullName) ? 0 : 1);

return new RootCommand("Measures LiveScales beside its peers.")
{
    Benchmark("scales", "The scale functions beside edo.js. Needs node and npm.", ScaleBenchmark.Run),
    Benchmark("patterns", "32 patterns at 2,000 notes a second, on a live server.", PatternBenchmark.Run),
    Benchmark("flat", "populate_flat on the flat of the just major scale.", FlatBenchmark.Run),
    Benchmark("round-trip", "A query over OSC beside scsynth's /status. Needs jackd.", RoundTripBenchmark.Run),
    Benchmark("growth", "Time and memory at ten times the usual size, and of refusals.", GrowthBenchmark.Run),
    Benchmark("mixed", "A pool of three voice models beside the same voices apart.", MixedPoolBenchmark.Run),
    Benchmark("parts", "Voices in 32 parts beside the same voices in one.", PartsBenchmark.Run),
    Benchmark("diction", "Sung words beside spoken ones. Needs PocketSphinx and its peers.", DictionBenchmark.Run),
    release,
}.Parse(args).Invoke();

// A benchmark prints its figures and says whether they meet its target.
static Command Benchmark(string name, string description, Func<bool> run)
{
    var command = new Command(name, description);
    command.SetAction(_ => run() ? 0 : 1);
    return command;
}
