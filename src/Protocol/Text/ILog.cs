namespace LiveScales.Protocol.Text;

/// <summary>Takes lines that are meant for the performer. The command line decides where they go.</summary>
internal interface ILog
{
    void Say(string line);

    void Warn(string line);
}
