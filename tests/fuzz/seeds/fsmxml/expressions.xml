<fsmxml version="1.0"><automaton readingDir="left"><valueType>
<semiring type="numerical" set="B"/>
<monoid type="free" genSort="letters"><monGen value="0"/><monGen value="1"/></monoid></valueType>
<automatonStruct><states><state id="p"/><state id="q"/></states><transitions>
<transition source="p" target="q"><label><product>
<star><sum><monElmt><monGen value="0"/><monGen value="0"/></monElmt><zero/></sum></star>
<leftExtMul><weight value="1"/><sum><one/><monElmt><monGen value="1"/></monElmt></sum></leftExtMul>
</product></label></transition>
<initial state="p"><label><monElmt><monGen value="1"/></monElmt></label></initial>
<final state="q"><label><one/></label></final>
</transitions></automatonStruct></automaton></fsmxml>
