namespace RetroEngine.Editor;

using Avalonia.Markup.Xaml;
using Avalonia.Styling;

/// <summary>The dark theme, which EditorTheme.axaml holds.</summary>
internal sealed partial class EditorTheme : Styles
{
    public EditorTheme() => AvaloniaXamlLoader.Load(this);
}
