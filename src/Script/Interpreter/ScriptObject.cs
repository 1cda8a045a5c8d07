namespace LiveScales.Script.Interpreter;

/// <summary>A script object is of one of our types, and its methods are the builtins named TYPE#METHOD.</summary>
internal abstract class ScriptObject : ObjectInstance
{
    private readonly string type;

    protected ScriptObject(Realm realm, string type) : base(realm.Engine)
    {
        this.type = type;
        Prototype = realm.Prototype(type);
    }

    /// <summary>Gets the text that stands for the object in a message, or null if it cannot be sent.</summary>
    public virtual string? TextInMessages => null;

    public override string ToString() => $"a {type}";
}
