using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests.Parameters;

public class ParameterTableTests
{
    [Fact]
    public void Each_of_200_parameters_keeps_its_own_value_through_a_merge_and_the_queue()
    {
        var table = TableOf([.. Enumerable.Range(0, 200).Select(i => new NoteParameter(0, 0, 999, "", $"P{i}"))]);
        var queue = new CommandQueue(table);
        var merged = new NoteSettings(table);
        foreach (var parameter in table.All)
        {
            var one = new NoteSettings(table) { [parameter] = parameter.Index + 1 };
            Assert.Equal([parameter], table.All.Where(each => one.Has(each)));
            Assert.False(one.IsEmpty);
            Assert.True(merged.Merge(one));
        }

        queue.TryPost(Command.Play(merged));
        merged.Clear();
        queue.Publish();

        Assert.True(merged.IsEmpty);
        Assert.True(queue.TryTake(out var command));
        Assert.All(table.All, parameter => Assert.True(command.Note!.Has(parameter, parameter.Index + 1)));
    }

    [Fact]
    public void A_declaration_is_found_by_its_field_with_its_model_and_place()
    {
        Assert.Same(FormantParameters.VowelShift, NoteParameters.Find("VOWELSHIFT"));
        Assert.Null(NoteParameters.Find("vowelShif"));
        Assert.Equal("vowelShift", NoteParameters.Names[FormantParameters.VowelShift.Index]);
        Assert.Equal("formant", FormantParameters.VowelShift.Model);
        Assert.Equal("loop", LoopParameters.Rate.Model);
        Assert.Null(CommonParameters.Amp.Model);
    }

    [Fact]
    public void The_voice_parameter_covers_exactly_the_registered_models()
    {
        Assert.Equal(["formant", "sine", "saw", "loop"], VoiceModels.Names[..4]);
        Assert.Equal(VoiceModels.Names.Length - 1, CommonParameters.Voice.Max);
        Assert.All(VoiceModels.Names, name => Assert.Contains($"`{name}`", CommonParameters.Voice.Summary));
    }

    [Fact]
    public void Every_default_is_in_range_and_the_default_pitch_is_a_key()
    {
        var defaults = NoteParameters.NewDefaults();

        Assert.All(NoteParameters.All, each => Assert.InRange(each.Default, each.Min, each.Max));
        Assert.Equal(
            [CommonParameters.Freq, CommonParameters.Degree, CommonParameters.TuningStep],
            NoteParameters.All.Where(each => !defaults.Has(each)));
    }

    [Fact]
    public void Contradictory_declarations_are_refused_by_name()
    {
        static string Refusal(params NoteParameter[] parameters) =>
            Assert.Throws<ArgumentException>(() => TableOf(parameters)).Message;

        Assert.Contains("named twin", Refusal(new(0, 0, 1, "", "Twin"), new(0, 0, 1, "", "Twin")));
        Assert.Contains("amp already has another place", Refusal(CommonParameters.Amp));
        Assert.Contains("by Lag", Refusal(new NoteParameter(0, 0, 1, "", "Slow") { Smoothing = new(0, "Lag") }));
    }

    private static ParameterTable TableOf(NoteParameter[] parameters) => new([new ParameterGroup(null, parameters)]);
}
