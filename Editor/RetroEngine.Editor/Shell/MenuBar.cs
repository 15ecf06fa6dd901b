namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>Lays the commands out in menus.</summary>
internal static class MenuBar
{
    public static Menu Create(Workbench bench, DockLayout docks)
    {
        var project = bench.ProjectCommands;
        Control[] view =
        [
            .. EditorCommand.Items([.. bench.ViewCommands.Menu, null, .. project.TabMenu, null]),
            Submenu("Panels", docks.PanelTitles.Select(title => Ui.Item(title, () => docks.Show(title)))),
            Ui.Item("Reset Layout", docks.Reset),
        ];
        return new Menu
        {
            Height = 28,
            Items =
            {
                Submenu("_Scene", EditorCommand.Items(project.SceneMenu)),
                Submenu("_Edit", EditorCommand.Items([.. project.HistoryMenu, null, .. bench.NodeCommands.Menu])),
                Submenu("_Project", EditorCommand.Items(project.ProjectMenu)),
                Submenu("_View", view),
            },
        };
    }

    private static MenuItem Submenu(string header, IEnumerable<Control> items) =>
        new MenuItem { Header = header, ItemsSource = items.ToList() }.Named(header.TrimStart('_') + " menu");
}
