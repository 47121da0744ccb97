<?xml version="1.0" encoding="UTF-8"?>
<fsmxml xmlns="http://vaucanson.lrde.epita.fr" version="1.0">
  <automaton name="result" readingDir="right">
    <valueType>
      <semiring type="numerical" set="B" operations="classical"/>
      <monoid type="free" genKind="simple" genDescrip="enum" genSort="integers">
        <monGen value="0"/>
        <monGen value="1"/>
      </monoid>
    </valueType>
    <automatonStruct>
      <states>
        <state id="s0" name="0"/>
        <state id="s1" name="0"/>
        <state id="s2" name="1"/>
        <state id="s3" name="0"/>
        <state id="s4" name="(2,0)"/>
        <state id="s5" name="1"/>
        <state id="s6" name="(0,0)"/>
        <state id="s7" name="(1,1)"/>
        <state id="s8" name="(2,1)"/>
        <state id="s9" name="(0,1)"/>
        <state id="s10" name="(2,1)"/>
        <state id="s11" name="(0,1)"/>
        <state id="s12" name="(1,1)"/>
        <state id="s13" name="(1,0)"/>
        <state id="s14" name="(0,0)"/>
        <state id="s15" name="(2,0)"/>
        <state id="s16" name="(1,0)"/>
      </states>
      <transitions>
        <transition source="s0" target="s1"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s0" target="s2"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s1" target="s3"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s1" target="s4"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s2" target="s5"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s2" target="s6"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s3" target="s1"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s3" target="s7"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s4" target="s8"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s4" target="s9"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s5" target="s2"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s5" target="s10"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s6" target="s11"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s6" target="s12"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s7" target="s13"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s7" target="s14"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s8" target="s4"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s8" target="s13"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s9" target="s14"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s9" target="s4"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s10" target="s15"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s10" target="s16"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s11" target="s6"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s11" target="s15"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s12" target="s16"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s12" target="s6"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s13" target="s7"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s13" target="s8"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s14" target="s9"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s14" target="s7"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s15" target="s10"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s15" target="s11"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s16" target="s12"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s16" target="s10"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <initial state="s0"/>
        <final state="s12"/>
        <final state="s16"/>
      </transitions>
    </automatonStruct>
  </automaton>
</fsmxml>
