using LiveScales.Architecture.Tests.AudioThread;
using LiveScales.Architecture.Tests.Model;

namespace LiveScales.Architecture.Tests;

/// <summary>The audio thread never allocates, locks, throws or does I/O, since each can be heard as a click.</summary>
[Collection(Solution.Collection)]
public class AudioThreadTests
{
    [Fact]
    public void Nothing_that_marked_code_reaches_can_hold_up_the_audio_thread() => Violations.AssertNone(
        FaultsIn(Solution.Projects, new AudioCallGraph(Solution.Projects)));

    [Theory]
    [InlineData("MidiParser.Feed")]
    [InlineData("DelayLine.Read")]
    [InlineData("Lanes8.op_Addition")]
    public void The_search_reaches_unmarked_projects_libraries_and_generic_code(string method) =>
        Assert.Contains(method, new AudioCallGraph(Solution.Projects).Methods.Select(each => each.ShortName()));

    [Theory]
    [InlineData("FaultyCallback.NewObject allocates Object")]
    [InlineData("FaultyCallback.NewArray allocates an array")]
    [InlineData("FaultyCallback.Box boxes Int32")]
    [InlineData("FaultyCallback.Capture allocates <>c__DisplayClass")]
    [InlineData("FaultyCallback.Capture makes a delegate")]
    [InlineData("FaultyCallback.Throw throws")]
    [InlineData("FaultyCallback.Lock calls Monitor.Enter")]
    [InlineData("FaultyCallback.Wait calls WaitHandle.WaitOne")]
    [InlineData("FaultyCallback.Interpolate calls DefaultInterpolatedStringHandler.ToStringAndClear")]
    [InlineData("FaultyCallback.Copy calls Span.ToArray")]
    [InlineData("FaultyCallback.AddValue calls LinkedList.AddLast")]
    [InlineData("FaultyCallback.Write calls Stream.WriteByte")]
    [InlineData("FaultyCallback.Invoke calls Action.Invoke")]
    [InlineData("FaultyCallback.CallNative calls the native sync")]
    [InlineData("HiddenStep.Allocate allocates an array")]
    [InlineData("DerivedStep.Take allocates an array")]
    [InlineData("StaticStep.Take allocates an array")]
    [InlineData("SortKey.CompareTo allocates an array")]
    public void Each_kind_of_fault_is_caught_however_it_is_reached(string fault) =>
        Assert.Contains(PlantedFaults(), each => each.StartsWith($"AudioThread: {fault}", StringComparison.Ordinal));

    [Fact]
    public void A_fault_names_the_calls_that_lead_to_it() => Assert.Contains(
        "AudioThread: HiddenStep.Allocate allocates an array (from HiddenStep.Take, IStep.Take, IndirectCallback.Run)",
        PlantedFaults());

    [Fact]
    public void A_constructor_and_what_only_it_calls_may_allocate() =>
        Assert.DoesNotContain(PlantedFaults(), each => each.Contains("CleanCallback", StringComparison.Ordinal));

    private static IEnumerable<string> PlantedFaults()
    {
        Project[] projects = [Solution.Offenders("AudioThread")];
        return FaultsIn(projects, new AudioCallGraph(projects));
    }

    /// <summary>A library's fault is laid to the project that calls the library.</summary>
    private static IEnumerable<string> FaultsIn(IEnumerable<Project> projects, AudioCallGraph graph) =>
        from method in graph.Methods
        from fault in AudioFaults.Of(method)
        let stack = graph.StackOf(method).ToList()
        let owner = stack.First(frame => frame.Module.Name.StartsWith("LiveScales", StringComparison.OrdinalIgnoreCase))
        from project in projects
        where project.Module == owner.Module
        let callers = string.Join(", ", stack.Skip(1).Select(frame => frame.ShortName()).DefaultIfEmpty("its mark"))
        select $"{project.Name}: {method.ShortName()} {fault} (from {callers})";
}
