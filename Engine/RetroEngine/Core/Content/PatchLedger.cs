namespace RetroEngine;

/// <summary>Notes which mod set each field of one file, to name both when a later one sets it again.</summary>
internal sealed class PatchLedger(List<Fault> conflicts)
{
    private readonly Dictionary<string, (FileLayer Layer, SourceLocation Location)> _setters = new(Names.Loose);

    public void Record(FileLayer layer, string prefix, DataEntry entry)
    {
        string name = prefix + entry.Key;
        if (entry.Value is DataTable inner)
        {
            foreach (var field in inner)
            {
                Record(layer, name + ".", field);
            }

            return;
        }

        if (_setters.TryGetValue(name, out var first) && first.Layer != layer)
        {
            string earlier = $"'{first.Layer.Name}' ({first.Location.File}:{first.Location.Line})";
            string message = $"'{layer.Name}' and {earlier} both set {name}; '{layer.Name}' wins";
            conflicts.Add(new Fault(entry.Location, message, FaultSeverity.Warning));
        }

        _setters[name] = (layer, entry.Location);
    }
}
