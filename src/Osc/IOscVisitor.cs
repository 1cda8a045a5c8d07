namespace LiveScales.Osc;

/// <summary>A visitor takes each message of a packet, with the time tag of the bundle that holds it.</summary>
internal interface IOscVisitor
{
    void Visit(OscMessage message, OscTime time);
}
