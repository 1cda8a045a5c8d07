using System.Diagnostics;
using LiveScales.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["prepare", var name, var folder] when Target.All.TryGetValue(name, out var target):
        Preparation.Prepare(target, folder);
        return 0;
    case ["fuzz", var name] when Target.All.TryGetValue(name, out var target):
        Fuzzer.OutOfProcess.Run(input =>
        {
            using var bytes = new MemoryStream();
            input.CopyTo(bytes);
            target.Try(bytes.ToArray());
        });
        return 0;
    case ["replay", var name, .. var files] when Target.All.TryGetValue(name, out var target):
        return Array.ConvertAll(files, file => Replay(target, file)).Contains(false) ? 1 : 0;
    default:
        Console.Error.WriteLine($"Usage: tests/Fuzz/run {string.Join('|', Target.All.Keys)} [SECONDS]");
        return 2;
}

static bool Replay(Target target, string file)
{
    var clock = Stopwatch.StartNew();
    var fault = (Exception?)null;
    try
    {
        target.Try(File.ReadAllBytes(file));
    }
    catch (Exception error)
    {
        fault = error;
    }
    Console.WriteLine($"{file}: {clock.ElapsedMilliseconds} ms: {fault?.ToString() ?? "no fault"}");
    return fault is null;
}
