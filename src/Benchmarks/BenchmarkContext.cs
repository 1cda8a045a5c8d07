using System.Diagnostics;

namespace LiveScales.Benchmarks;

/// <summary>The context is what the command line hands to a benchmark, which drives the program from outside.</summary>
/// <param name="Output">Takes the report.</param>
/// <param name="LiveScalesCommand">Gives the command that starts <c>livescales</c> with some arguments.</param>
internal sealed record BenchmarkContext(TextWriter Output, Func<string[], ProcessStartInfo> LiveScalesCommand);
