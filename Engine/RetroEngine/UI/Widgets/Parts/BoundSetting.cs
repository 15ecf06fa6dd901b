namespace RetroEngine;

/// <summary>The setting that a widget shows and changes, if it names one.</summary>
internal readonly struct BoundSetting(Box box, string? name)
{
    private App App => box.Node.App;

    // The engine's own settings have defaults that a project may change, so an unset one is asked of its owner.
    public bool Read(bool own) => name switch
    {
        null or "" => own,
        GameWindow.FullscreenSetting => App.Window.IsFullscreen,
        GameWindow.SmoothSetting => App.Window.Scaling == Scaling.Smooth,
        _ => App.Settings.Get(name, own),
    };

    public string Read(string own) => name switch
    {
        null or "" => own,
        Translations.Setting => App.Translations.Language,
        _ => App.Settings.Get(name, own),
    };

    public float Read(float own) => name switch
    {
        null or "" => own,
        _ => App.Audio.BusSet.FindBySetting(name)?.Volume ?? App.Settings.Get(name, own),
    };

    public void Write(DataValue value)
    {
        if (string.IsNullOrEmpty(name))
        {
            return;
        }

        if (Settings.IsReserved(name))
        {
            box.Node.Warn(Settings.ReservedMessage(name));
        }
        else
        {
            App.Settings.Set(name, value);
        }
    }
}
