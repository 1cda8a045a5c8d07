namespace LiveScales.Script.Bindings;

/// <summary>An object of one of our types, whose methods are the builtins named TYPE#METHOD.</summary>
internal abstract class Instance : ObjectInstance
{
    private readonly string type;

    protected Instance(Realm realm, string type) : base(realm.Engine)
    {
        this.type = type;
        Prototype = realm.Prototype(type);
    }

    public override string ToString() => $"a {type}";
}
