namespace RetroEngine.Lua.Tests;

public sealed class MapPropertyTests
{
    [Fact]
    public void A_map_gives_a_script_vectors_and_lists_as_text()
    {
        using var game = new TestGame("[[node]]\npath = 'Level'\ninstance = 'level.tmx'")
            .With("lift.scene.toml", "[[node]]\npath = '.'\nScript = { file = 'lift.lua' }")
            .With("lift.lua", """
                fields = { travel = vec2(), stops = {}, label = "" }
                function ready(self) self:set_name(self.label .. math.round(self.travel.y) .. "," .. self.stops[2]) end
                """)
            .With("level.tmx", """
                <map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8">
                 <objectgroup name="Things"><object id="1" type="Lift" x="0" y="0"><properties>
                  <property name="travel" value="[0, -80]"/>
                  <property name="stops" value="[3, 5]"/>
                  <property name="label" value="[1]"/>
                 </properties></object></objectgroup>
                </map>
                """);
        game.App.AddPlugin(new LuaPlugin());

        game.Start().Tick();

        Assert.Equal("", game.Log);
        Assert.Equal("[1]-80,5", game["Level/Things"].Children.ToList().Single().Name);
    }
}
