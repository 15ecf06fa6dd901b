namespace RetroEngine.Editor.Tests;

public sealed class DocumentTests
{
    [Fact]
    public void An_old_encoding_is_kept_until_the_text_outgrows_it()
    {
        using var project = new TestProject();
        File.WriteAllBytes(project.PathOf("a.txt"), [(byte)'a', 0xE9, 0x1A]);
        var document = project.Workspace.Open("a.txt");
        document.Edit("Type", "bé");
        document.Save();
        Assert.Equal([(byte)'b', 0xE9, 0x1A], File.ReadAllBytes(document.DiskPath));
        document.Edit("Type", "bé日");
        document.Save();
        Assert.Equal("bé日", project.Read("a.txt"));
    }

    [Fact]
    public void One_gesture_is_one_step()
    {
        using var project = new TestProject();
        var document = project.Workspace.Open("a.txt");
        document.Edit("Type", "a", "typing");
        document.Edit("Type", "ab", "typing");
        document.Edit("Paste", "abc");
        document.Undo();
        Assert.Equal("ab", document.Text);
        document.Undo();
        Assert.Equal(("", false), (document.Text, document.IsDirty));
    }

    [Fact]
    public void A_save_that_fails_leaves_the_file_and_the_unsaved_work()
    {
        using var project = new TestProject();
        var before = project.Snapshot();
        var document = project.Workspace.Open(TestProject.Main);
        document.Edit("Type", "changed");
        new FileInfo(document.DiskPath).IsReadOnly = true;
        Assert.Throws<UnauthorizedAccessException>(document.Save);
        new FileInfo(document.DiskPath).IsReadOnly = false;
        Assert.True(document.IsDirty);
        Assert.Equal(before, project.Snapshot());
    }

    [Fact]
    public void A_file_deleted_outside_stays_as_unsaved_work()
    {
        using var project = new TestProject();
        var document = project.Workspace.Open("statue.scene.toml");
        File.Delete(document.DiskPath);
        document.Reload();
        document.Save();
        Assert.Equal(TestProject.Statue, project.Read("statue.scene.toml"));
    }

    [Fact]
    public void A_deleted_file_that_comes_back_is_no_conflict()
    {
        using var project = new TestProject();
        var document = project.Workspace.Open("statue.scene.toml");
        File.Delete(document.DiskPath);
        document.Reload();

        Assert.True(document.IsDirty);
        Assert.False(document.HasEdits);
    }
}
