namespace LiveScales.Protocol.Text;

/// <summary>Writes a flat JSON object without making garbage. The names must need no escaping.</summary>
internal sealed class JsonObjectWriter(int capacity)
{
    private readonly TextBuffer json = new(capacity);

    /// <summary>Forgets the object that was written before.</summary>
    public void Begin() => json.Set("{");

    public void Field(string name, double value)
    {
        BeginField(name);
        json.Append(value);
    }

    public void Field(string name, bool value)
    {
        BeginField(name);
        json.Append(value ? "true" : "false");
    }

    public ReadOnlySpan<char> Finish()
    {
        json.Append("}");
        return json.Text;
    }

    private void BeginField(string name)
    {
        json.Append(json.Text is "{" ? "\"" : ",\"");
        json.Append(name);
        json.Append("\":");
    }
}
