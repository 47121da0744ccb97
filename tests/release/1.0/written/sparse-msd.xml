<?xml version="1.0" encoding="UTF-8"?>
<fsmxml xmlns="http://vaucanson.lrde.epita.fr" version="1.0">
  <automaton name="sparse" readingDir="left">
    <valueType>
      <semiring type="numerical" set="B" operations="classical"/>
      <monoid type="free" genKind="simple" genDescrip="enum" genSort="integers">
        <monGen value="0"/>
        <monGen value="1"/>
      </monoid>
    </valueType>
    <automatonStruct>
      <states>
        <state id="s0"/>
        <state id="s1"/>
        <state id="s2"/>
        <state id="s3"/>
        <state id="s4"/>
        <state id="s5"/>
        <state id="s6"/>
        <state id="s7"/>
        <state id="s8"/>
        <state id="s9"/>
        <state id="s10"/>
      </states>
      <transitions>
        <transition source="s0" target="s0"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s1" target="s2"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s1" target="s3"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s2" target="s4"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s2" target="s5"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s3" target="s6"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s3" target="s7"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s4" target="s8"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s4" target="s9"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s5" target="s5"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s5" target="s6"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s6" target="s7"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s6" target="s3"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s7" target="s10"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s7" target="s5"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s8" target="s1"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s8" target="s7"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s9" target="s3"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s9" target="s10"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s10" target="s3"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s10" target="s10"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <initial state="s0"/>
        <final state="s1"/>
        <final state="s3"/>
        <final state="s4"/>
        <final state="s8"/>
        <final state="s9"/>
      </transitions>
    </automatonStruct>
  </automaton>
</fsmxml>
