namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>Lays the commands out in menus.</summary>
internal static class MenuBar
{
    public static Menu Create(Studio studio, DockLayout docks)
    {
        var all = studio.Commands;
        return new Menu
        {
            Height = 28,
            Items =
            {
                Top(
                    "_Scene",
                    Items(
                        all.NewScene,
                        all.QuickOpen,
                        null,
                        all.Save,
                        all.SaveAs,
                        all.SaveAll,
                        null,
                        all.Close,
                        all.Quit)),
                Top("_Edit", [.. Items(all.Undo, all.Redo, null), .. NodeItems(all)]),
                Top(
                    "_Project",
                    Items(
                        all.Settings,
                        null,
                        all.PlayProject,
                        all.PlayScene,
                        all.Stop,
                        all.BuildCode,
                        null,
                        all.Export,
                        all.EditAsMod,
                        null,
                        all.CloseProject)),
                Top(
                    "_View",
                    [
                        .. Items([
                            .. all.Modes,
                            all.CameraView,
                            null,
                            all.Frame,
                            all.AlignWithView,
                            all.Grid,
                            all.Markers,
                            all.Fog,
                            null,
                            all.NextTab,
                            all.PreviousTab,
                            null,
                        ]),
                        Top("Panels", docks.PanelTitles.Select(title => Ui.Item(title, () => docks.Show(title)))),
                        Ui.Item("Reset Layout", docks.Reset),
                    ]),
            },
        };
    }

    public static IEnumerable<Control> NodeItems(CommandList all) =>
        Items(
            all.AddNode,
            all.Instance,
            all.AttachScript,
            null,
            all.Cut,
            all.Copy,
            all.Paste,
            all.Duplicate,
            null,
            all.Rename,
            all.MoveUp,
            all.MoveDown,
            all.Reparent,
            all.SaveBranch,
            null,
            all.Delete);

    /// <summary>An item for each command, and a line for each null.</summary>
    private static IEnumerable<Control> Items(params EditorCommand?[] commands) =>
        commands.Select(command => (Control?)command?.Item() ?? new Separator());

    private static MenuItem Top(string header, IEnumerable<Control> items) =>
        new MenuItem { Header = header, ItemsSource = items.ToList() }.Named(header.TrimStart('_') + " menu");
}
