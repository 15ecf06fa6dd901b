namespace RetroEngine;

/// <summary>Fonts, translations, and text in the 2D world.</summary>
internal sealed class TextPlugin : IPlugin
{
    public void Build(App app)
    {
        var translations = app.AddService(new Translations(app));
        app.AddService(new Typesetter(app));
        app.Assets.AddLoader(Font.Load, [.. FontImporter.Extensions]);
        app.Assets.AddLoader(TranslationTable.Load, TranslationTable.Suffix);
        app.AddProjectKey("ui.language", value => translations.Fallback = value.AsText());
        app.AddSystem(Phase.Setup, _ => translations.LoadTables());
        app.GetService<Renderer2D>().Add<Label2D>(Label2D.Draw);
    }
}
