namespace RetroEngine;

/// <summary>The setting that a widget shows and changes, if it names one.</summary>
internal readonly struct BoundSetting(Box box, string? name)
{
    private const string VolumePrefix = "volume.";

    private App App => box.Node.App;

    // The engine's own settings have defaults that a project may change, so an unset one is asked of its owner.
    public bool Read(bool own) => name switch
    {
        null or "" => own,
        "window.fullscreen" => App.Window.IsFullscreen,
        "window.smooth" => App.Window.Scaling == Scaling.Smooth,
        _ => App.Settings.Get(name, own),
    };

    public string Read(string own) => name switch
    {
        null or "" => own,
        Translations.Setting => App.Translations.Language,
        _ => App.Settings.Get(name, own),
    };

    public float Read(float own)
    {
        var buses = App.Audio.Buses;
        for (int i = 0; name.AsSpan().StartsWith(VolumePrefix) && i < buses.Count; i++)
        {
            if (name.AsSpan(VolumePrefix.Length).SequenceEqual(buses[i]))
            {
                return App.Audio.BusVolume(buses[i]);
            }
        }

        return string.IsNullOrEmpty(name) ? own : App.Settings.Get(name, own);
    }

    public void Write(DataValue value)
    {
        if (!string.IsNullOrEmpty(name))
        {
            App.Settings.Set(name, value);
        }
    }
}
