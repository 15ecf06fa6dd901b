namespace RetroEngine.Lua;

/// <summary>Puts the fields that a script declares, and the values that its scene gives them, on self.</summary>
internal readonly struct FieldSetter(ScriptInstance instance)
{
    private const int StackRoom = 8;
    private const int MaxHintedNames = 200;

    private readonly ScriptHost _host = instance.Host;
    private readonly LuaStack _lua = instance.Host.Sandbox.Main;

    /// <summary>What a field is, by its default; <see cref="FieldKind.Data"/> for a table.</summary>
    public static FieldKind KindOf(LuaStack lua, int index) => lua.TypeOf(index) switch
    {
        LuaType.Boolean => FieldKind.Bool,
        LuaType.Number => lua.IsInteger(index) ? FieldKind.Int : FieldKind.Float,
        LuaType.String => FieldKind.Text,
        _ => Vector.TryGet(lua, index, out var vector) ? vector.Kind : FieldKind.Data,
    };

    /// <summary>The warning that a scene sets a field which its script does not declare.</summary>
    public static string UndeclaredMessage(string file, string field, IEnumerable<string> declared) =>
        $"{file} declares no field '{field}'{NearName.Hint(field, declared)}";

    /// <summary>
    /// Sets the scene's values that have changed since the last call, and the defaults of the fields that self lacks.
    /// </summary>
    public void Apply(DataTable? given)
    {
        var previous = instance.AppliedFields;
        instance.AppliedFields = given;
        int top = _lua.Top;
        try
        {
            _lua.Reserve(StackRoom);
            _lua.PushReference(instance.Self.Reference);
            int self = _lua.Top;
            int? declared = instance.Program.TryPushFields(_lua) ? _lua.Top : null;
            foreach (var entry in given ?? [])
            {
                if (previous?.FindExact(entry.Key) is not { } old || old.ToString() != entry.Value.ToString())
                {
                    SetGiven(entry, self, declared);
                }
            }

            if (declared is { } defaults)
            {
                SetDefaults(self, defaults);
            }
        }
        catch (ScriptException problem)
        {
            // If the script that spawned the node was stopped meanwhile, that one has been named.
            instance.HasFailed = true;
            if (_host.Sandbox.Meter.Current?.Overrun is null)
            {
                instance.Program.Report($"in its fields, {problem.Message}");
            }
        }

        _lua.SetTop(top);
    }

    private void SetDefaults(int self, int defaults)
    {
        var copier = new ValueCopier(_host, _host);
        int key = _lua.Top + 1;
        int value = key + 1;
        for (_lua.PushNil(); _lua.Next(defaults); _lua.SetTop(key))
        {
            _lua.PushCopy(key);
            if (_lua.Get(self) == LuaType.Nil)
            {
                _lua.PushCopy(key);
                copier.Copy(_lua, value, _lua);
                _lua.Set(self);
            }
        }
    }

    private void SetGiven(DataEntry entry, int self, int? declared)
    {
        int top = _lua.Top;
        try
        {
            FieldKind? kind = declared is { } defaults ? DeclaredKind(entry, defaults) : null;

            // A map's editor has only text for vectors and lists.
            var value = kind is null or FieldKind.Text or FieldKind.Color ? entry.Value : TomlInText.Read(entry.Value);
            new DataWriter(_host, _lua).PushAs(kind ?? FieldKind.Data, value);
            _lua.Set(self, entry.Key);
        }
        catch (ContentException refusal)
        {
            Warn(entry.Value.Location, $"{entry.Key}: {refusal.Faults[0].Message}; the script's default is used");
        }

        _lua.SetTop(top);
    }

    private FieldKind? DeclaredKind(DataEntry entry, int defaults)
    {
        if (_lua.Get(defaults, entry.Key) != LuaType.Nil)
        {
            return KindOf(_lua, -1);
        }

        List<string> names = [];
        for (_lua.PushNil(); names.Count < MaxHintedNames && _lua.Next(defaults); _lua.Pop())
        {
            names.Add(ScriptText.NameAt(_lua, -2));
        }

        Warn(entry.Location, UndeclaredMessage(instance.Program.Account.File, entry.Key, names));
        return null;
    }

    private void Warn(SourceLocation location, string message)
    {
        var place = location.File.Length > 0 ? location : new SourceLocation(instance.Program.Account.File);
        _host.App.Log.Report(new Fault(place, message, FaultSeverity.Warning));
    }
}
