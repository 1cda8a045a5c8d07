using System.Text.Json.Nodes;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Tests.Queries;

/// <summary>Clients read the JSON of <c>note/parameters</c>, so these tests spell out its fields and words.</summary>
public class NoteFunctionsTests
{
    private static Dictionary<string, JsonObject> ParametersByName()
    {
        var json = Json.Write(Functions.All["note/parameters"].Call(""));
        return JsonNode.Parse(json)!.AsArray().ToDictionary(row => (string)row!["name"]!, row => row!.AsObject());
    }

    [Fact]
    public void Every_parameter_is_listed() => Assert.Equal(NoteParameters.Names, ParametersByName().Keys);

    [Fact]
    public void A_parameter_has_these_fields()
    {
        string[] fields =
        [
            "name", "summary", "unit", "min", "max", "usual_max", "whole", "default", "choices", "scope", "smoothing",
            "model", "text", "read_by",
        ];
        Assert.All(ParametersByName().Values, parameter => Assert.Equal(fields, parameter.Select(field => field.Key)));
    }

    [Theory]
    [InlineData("freq", "unit", "\"hertz\"")]
    [InlineData("key", "unit", "\"keys\"")]
    [InlineData("degree", "unit", "\"degrees\"")]
    [InlineData("octave", "unit", "\"periods\"")]
    [InlineData("detune", "unit", "\"cents\"")]
    [InlineData("attack", "unit", "\"seconds\"")]
    [InlineData("amp", "unit", "\"gain\"")]
    [InlineData("startPos", "unit", "\"frames\"")]
    [InlineData("pan", "unit", "null")]
    [InlineData("pan", "min", "-1")]
    [InlineData("vibrato", "max", "1200")]
    [InlineData("vibrato", "usual_max", "100")]
    [InlineData("pan", "usual_max", "null")]
    [InlineData("unison", "whole", "true")]
    [InlineData("vibratoRate", "default", "5.5")]
    [InlineData("vowel", "default", "\"sopranoA\"")]
    [InlineData("levelEnv", "choices", "[\"none\"]")]
    [InlineData("amp", "choices", "[]")]
    [InlineData("amp", "scope", "\"while_sounding\"")]
    [InlineData("unison", "scope", "\"at_start\"")]
    [InlineData("id", "scope", "\"one_note\"")]
    [InlineData("amp", "smoothing", """{"seconds":0.02,"set_by":null}""")]
    [InlineData("vowel", "smoothing", """{"seconds":0.005,"set_by":"vowelGlide"}""")]
    [InlineData("breath", "model", "\"formant\"")]
    [InlineData("amp", "model", "null")]
    [InlineData("breath", "read_by", """["formant","singer"]""")]
    [InlineData("lyric", "read_by", """["singer"]""")]
    public void A_field_is_written_as_clients_expect(string parameter, string field, string json) =>
        Assert.Equal(json, ParametersByName()[parameter][field]?.ToJsonString() ?? "null");
}
